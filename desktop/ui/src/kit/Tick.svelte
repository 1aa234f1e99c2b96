<!-- The checkbox of one row, or without `item` that of all rows. -->
<script lang="ts" generics="T extends { id: string }">
  import type { Selection } from "./selection.svelte.ts";

  interface Props {
    selection: Selection<T>;
    item?: T;
    name?: string;
  }

  const { selection, item, name = "all" }: Props = $props();

  const items = $derived(item ? [item] : selection.shown());
  const ticked = $derived(selection.countAmong(items));
</script>

<input
  type="checkbox"
  aria-label="Select {name}"
  checked={ticked > 0 && ticked === items.length}
  indeterminate={ticked > 0 && ticked < items.length}
  onchange={({ currentTarget }) => selection.tick(items, currentTarget.checked)}
/>
