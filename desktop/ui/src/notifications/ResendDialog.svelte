<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Field from "../kit/Field.svelte";
  import { count, exactTime } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import { toast } from "../kit/toasts.svelte.ts";

  const { endpoint }: { endpoint: string } = $props();

  let since = $state("");

  function done({ queued, continue_from }: Schemas["Resent"]) {
    const rest = continue_from
      ? ` There are more: resend again from ${exactTime(continue_from)}.`
      : "";
    toast(`Queued ${count(queued, "message")}.${rest}`);
  }
</script>

<FormDialog
  title="Resend messages"
  submitLabel="Resend"
  operation="endpoint.resend_since"
  input={() => ({ path: { endpoint }, body: { since: new Date(since).toISOString() } })}
  {done}
>
  <p>
    Every message from this time on is sent again, with its first id and version. Messages are kept
    for 30 days.
  </p>
  <Field
    label="From"
    name="since"
    type="datetime-local"
    hint="In your own time zone."
    bind:value={since}
  />
</FormDialog>
