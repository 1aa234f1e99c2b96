<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import Changes from "../kit/Changes.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";

  const { effects }: { effects: Schemas["Effect"][] } = $props();
</script>

<Dialog wide title="What was repaired" onsubmit={dialogs.close}>
  {#each effects as effect, index (index)}
    <h3>{words(effect.subject)} <Id value={effect.reference} /></h3>
    <Changes changes={effect.changes} />
  {/each}
  {#snippet footer()}<Button onclick={dialogs.close}>Close</Button>{/snippet}
</Dialog>
