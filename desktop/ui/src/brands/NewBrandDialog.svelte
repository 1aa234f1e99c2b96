<script lang="ts">
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";

  const body = $state({ name: "", code: "" });
</script>

<FormDialog
  title="New brand"
  submitLabel="Create brand"
  operation="brand.create"
  input={() => ({ body })}
  done="The brand was created."
>
  <Field label="Name" name="name" bind:value={body.name} />
  <Field label="Code" name="code" hint="Short, and without spaces." bind:value={body.code} />
</FormDialog>
