<!-- A long value that is meant to be copied whole. -->
<script lang="ts">
  import Copy from "@lucide/svelte/icons/copy";

  import Button from "./Button.svelte";
  import { copy } from "./copy.ts";

  const { label, value }: { label: string; value: string } = $props();
</script>

<div role="group" aria-label={label}>
  <code>{value}</code>
  <Button small icon={Copy} onclick={() => copy(value)}>Copy</Button>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 6px 6px 6px 12px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  code {
    flex: 1;
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
