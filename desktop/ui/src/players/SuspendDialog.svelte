<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Choices from "../kit/Choices.svelte";
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";

  const { player }: { player: string } = $props();

  const KINDS = {
    game: {
      title: "From the game",
      detail: "What they paid for stays active. The app keeps them from playing.",
    },
    platform: {
      title: "From the whole platform",
      detail: "Their entitlement is off, and they cannot buy or claim.",
    },
  };

  let kind = $state<Schemas["SuspensionKind"]>("game");
  let reason = $state("");
  let until = $state("");
</script>

<FormDialog
  title="Suspend this player?"
  submitLabel="Suspend"
  danger
  operation="player.suspend"
  input={() => ({
    path: { player },
    body: { kind, reason, until: until ? new Date(until).toISOString() : undefined },
  })}
  done="The player was suspended."
>
  <Choices label="Suspend" options={KINDS} bind:value={kind} />
  <Field
    label="Until"
    name="until"
    type="datetime-local"
    optional
    hint="In your time zone. No subscription is cancelled."
    bind:value={until}
  />
  <Field
    label="Reason"
    name="reason"
    hint="The app is told it, and may show it to them."
    bind:value={reason}
  />
</FormDialog>
