<script lang="ts">
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import { copy } from "../kit/copy.ts";
  import Dialog from "../kit/Dialog.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { downloadText } from "../kit/download.ts";
  import { count } from "../kit/format.ts";

  const { codes }: { codes: string[] } = $props();

  const lines = $derived(codes.join("\n"));
</script>

<Dialog isShownOnce title={count(codes.length, "gift code")} onsubmit={dialogs.close}>
  <Banner tone="warning">Save them now. They will not be shown again.</Banner>
  <textarea readonly rows="8" aria-label="Codes" value={lines}></textarea>
  <div class="row">
    <Button onclick={() => copy(lines)}>Copy all</Button>
    <Button onclick={() => downloadText("gift-codes.csv", ["code", ...codes, ""].join("\r\n"))}>
      Save as CSV
    </Button>
  </div>
  {#snippet footer()}<Button variant="primary" onclick={dialogs.close}>
      I have saved them
    </Button>{/snippet}
</Dialog>

<style>
  textarea {
    font-family: ui-monospace, monospace;
  }
</style>
