<!-- Shows a secret that the server gives once. -->
<script lang="ts">
  import Banner from "./Banner.svelte";
  import Button from "./Button.svelte";
  import CopyBox from "./CopyBox.svelte";
  import Dialog from "./Dialog.svelte";
  import { dialogs } from "./dialogs.svelte.ts";

  const { title, label, value }: { title: string; label: string; value: string } = $props();
</script>

<Dialog wide isShownOnce {title} onsubmit={dialogs.close}>
  <Banner tone="warning">Copy it now. It will not be shown again.</Banner>
  <CopyBox {label} {value} />
  {#snippet footer()}<Button variant="primary" onclick={dialogs.close}>
      I have saved it
    </Button>{/snippet}
</Dialog>
