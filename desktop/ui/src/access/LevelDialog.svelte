<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Banner from "../kit/Banner.svelte";
  import Choices from "../kit/Choices.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import { nameOf } from "./operators.ts";

  const { operator }: { operator: Schemas["OperatorWithPermissions"] } = $props();

  const LEVELS = {
    administrator: { title: "Administrator", detail: "Also manages operators and the allowlist." },
    staff: { title: "Staff", detail: "Uses the console, within their scopes." },
    user: { title: "User", detail: "Can sign in, but cannot use the console." },
  };

  let level = $derived(operator.level);
  let reason = $state("");
</script>

<FormDialog
  title="Change the level of {nameOf(operator)}"
  submitLabel="Change level"
  operation="operator.set_level"
  input={() => ({ path: { user: operator.id }, body: { level, reason } })}
  done="The level was changed."
>
  {#if operator.refusals.canDemote}<Banner tone="warning">
      {operator.refusals.canDemote.message}
    </Banner>{/if}
  <Choices label="Level" options={LEVELS} bind:value={level} />
  <ReasonField bind:value={reason} />
</FormDialog>
