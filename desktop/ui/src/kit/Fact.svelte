<script lang="ts">
  import type { Snippet } from "svelte";

  const { label, children }: { label: string; children: Snippet } = $props();
</script>

<div>
  <dt class="muted small">{label}</dt>
  <dd>{@render children()}</dd>
</div>

<style>
  div {
    min-width: 0;
  }
  dd {
    margin-top: 2px;
    overflow-wrap: anywhere;
  }
</style>
