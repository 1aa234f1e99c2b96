<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Status from "../kit/Status.svelte";
  import EntryDetail from "./EntryDetail.svelte";

  const { entry }: { entry: Schemas["EntryWithSentence"] } = $props();
</script>

<Dialog wide title="Entry {entry.seq}" brand={entry.brand_id} onsubmit={dialogs.close}>
  <p><strong>{entry.sentence}</strong></p>
  <div class="row">
    <Status value={entry.result} />
    <code class="muted">{entry.method} {entry.route}</code>
  </div>
  <EntryDetail {entry} />
  {#snippet footer()}<Button type="submit">Close</Button>{/snippet}
</Dialog>
