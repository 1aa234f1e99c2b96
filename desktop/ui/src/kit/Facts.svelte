<!-- The labelled values at the top of a detail page. Its children are `Fact`s. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  const { children }: { children: Snippet } = $props();
</script>

<dl>{@render children()}</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(clamp(140px, 15vw, 190px), 1fr));
    gap: 14px 24px;
    padding: 14px 16px;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
  }
</style>
