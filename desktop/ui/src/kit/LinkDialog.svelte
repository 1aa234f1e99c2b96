<!-- An address at a provider, which somebody has to open for an action to be finished. -->
<script lang="ts">
  import Button from "./Button.svelte";
  import CopyBox from "./CopyBox.svelte";
  import Dialog from "./Dialog.svelte";
  import { dialogs } from "./dialogs.svelte.ts";

  const { title, instruction, url }: { title: string; instruction: string; url: string } = $props();
</script>

<Dialog wide {title} onsubmit={dialogs.close}>
  <p>{instruction}</p>
  <CopyBox label="Link" value={url} />
  {#snippet footer()}<Button variant="primary" onclick={dialogs.close}>Done</Button>{/snippet}
</Dialog>
