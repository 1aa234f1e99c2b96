<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Status from "../kit/Status.svelte";
  import EntryDetail from "./EntryDetail.svelte";

  const {
    entry,
    nameOf,
  }: { entry: Schemas["LoggedEntry"]; nameOf: (id: string) => string | undefined } = $props();
</script>

<Dialog wide title="Entry {entry.seq}: {entry.action}" onsubmit={dialogs.close}>
  <div class="row">
    <Status value={entry.result} />
    <code class="muted">{entry.method} {entry.route}</code>
  </div>
  <EntryDetail {entry} {nameOf} />
  {#snippet footer()}<Button type="submit">Close</Button>{/snippet}
</Dialog>
