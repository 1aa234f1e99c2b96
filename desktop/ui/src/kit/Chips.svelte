<script lang="ts">
  const { values }: { values: string[] } = $props();
</script>

<span class="chips">
  {#each values as value (value)}<code>{value}</code>{:else}<span class="muted">None</span>{/each}
</span>

<style>
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }
  code {
    min-width: 0;
    padding: 1px 6px;
    overflow: hidden;
    text-overflow: ellipsis;
    border-radius: 4px;
    background: var(--neutral-soft);
  }
</style>
