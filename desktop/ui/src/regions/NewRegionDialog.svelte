<script lang="ts">
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import { links } from "../shell/links.ts";
  import { router } from "../shell/router.svelte.ts";

  const body = $state({ name: "", owner: "" });
</script>

<FormDialog
  title="New region"
  submitLabel="Create region"
  operation="region.create"
  input={() => ({ body })}
  done={({ id }) => router.go(links.region(id))}
>
  <Field label="Name" name="name" bind:value={body.name} />
  <Field
    label="Owner"
    name="owner"
    hint="A player's id. They need no subscription for it."
    bind:value={body.owner}
  />
</FormDialog>
