<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";

  const { region }: { region?: Schemas["Region"] } = $props();

  const form = $state({ confirm: "", reason: "" });
</script>

<FormDialog
  title="Regenerate {region ? 'this region' : 'the whole galaxy'}?"
  submitLabel="Regenerate"
  danger
  operation="regeneration.request"
  input={() => ({ body: { region: region?.id, ...form } })}
  done="The command was sent to the app."
>
  <p>The app's world generator is told to build it afresh. Bursar cannot call the command back.</p>
  <Field
    label="Confirmation"
    name="confirm"
    hint="Type “{region?.name ?? 'regenerate the whole galaxy'}” to go on."
    bind:value={form.confirm}
  />
  <ReasonField bind:value={form.reason} />
</FormDialog>
