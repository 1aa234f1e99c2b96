<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import Loaded from "../kit/Loaded.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import SelectField from "../kit/SelectField.svelte";
  import { AgentNames } from "./names.ts";

  const { player }: { player: Schemas["Player"] } = $props();

  const agents = new AgentNames();
  const options = $derived({
    "": "No agent",
    ...agents.options(({ id, locked, serving }) => id === player.agent || (serving && !locked)),
  });
  let agent = $derived(player.agent ?? "");
  let reason = $state("");
</script>

<FormDialog
  title="The agent of {player.name ?? player.id}"
  submitLabel="Save"
  operation="player.assign_agent"
  input={() => ({
    path: { player: player.id },
    body: { agent: agent || null, reason: optional(reason) },
  })}
  done="The player's agent was saved."
>
  <Loaded resource={agents}>
    <SelectField
      label="Agent"
      name="agent"
      hint="They earn on this player's payments from now on."
      options={options as Record<string, string>}
      bind:value={agent}
    />
  </Loaded>
  <ReasonField optional bind:value={reason} />
</FormDialog>
