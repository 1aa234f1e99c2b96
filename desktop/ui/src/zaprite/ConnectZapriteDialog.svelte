<script lang="ts">
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";

  let api_key = $state("");
</script>

<FormDialog
  title="Connect Zaprite"
  submitLabel="Connect"
  operation="provider.connect_zaprite"
  input={() => ({ body: { api_key } })}
  done="Zaprite is connected."
>
  <Field
    label="API key"
    name="api_key"
    type="password"
    hint="Its organisation decides whether payments are live. Try a sandbox one first."
    bind:value={api_key}
  />
</FormDialog>
