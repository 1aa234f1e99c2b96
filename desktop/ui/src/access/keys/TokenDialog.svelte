<script lang="ts">
  import Banner from "../../kit/Banner.svelte";
  import Button from "../../kit/Button.svelte";
  import CopyBox from "../../kit/CopyBox.svelte";
  import Dialog from "../../kit/Dialog.svelte";
  import { dialogs } from "../../kit/dialogs.svelte.ts";

  const { name, token }: { name: string; token: string } = $props();
</script>

<Dialog wide title="The token for {name}" onsubmit={dialogs.close}>
  <Banner tone="warning">Copy it now. It will not be shown again.</Banner>
  <CopyBox label="Token" value={token} />
  {#snippet footer()}<Button variant="primary" onclick={dialogs.close}>
      I have saved it
    </Button>{/snippet}
</Dialog>
