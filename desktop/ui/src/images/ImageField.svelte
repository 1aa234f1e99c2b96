<!-- An image's address, which an upload can fill in. -->
<script lang="ts">
  import { Action } from "../api/action.svelte.ts";
  import Button from "../kit/Button.svelte";
  import Field from "../kit/Field.svelte";
  import { base64Of } from "../kit/import.svelte.ts";

  let {
    label,
    name,
    value = $bindable(),
  }: { label: string; name: string; value: string } = $props();

  const action = new Action({ quiet: true });
  let picker: HTMLInputElement | undefined = $state();

  async function upload({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    const [file] = input.files ?? [];
    if (!file) return;
    const body = await base64Of(file);
    // So that choosing the same file again, once it is mended, counts as a change.
    input.value = "";
    value = (await action.run("image.upload", { query: { base64: true }, body }))?.url ?? value;
  }
</script>

<div class="image">
  <Field
    {label}
    {name}
    type="url"
    optional
    hint="Or upload a PNG, JPEG, GIF or WebP of up to 1 MiB."
    error={action.problem?.message}
    bind:value
  />
  <Button action="image.upload" busy={action.isBusy} onclick={() => picker?.click()}>Upload</Button>
  <input
    bind:this={picker}
    type="file"
    hidden
    accept="image/png,image/jpeg,image/gif,image/webp"
    onchange={upload}
  />
</div>

<style>
  .image {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 8px;
  }
</style>
