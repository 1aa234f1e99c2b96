<script lang="ts">
  import { now } from "./clock.svelte.ts";
  import { exactTime, relativeTime } from "./format.ts";
  import { tooltip } from "./tooltip.ts";

  const { value, otherwise = "—" }: { value: string | null; otherwise?: string } = $props();
</script>

{#if value}
  <time datetime={value} {@attach tooltip(exactTime(value))}>{relativeTime(value, now())}</time>
{:else}
  <span class="muted">{otherwise}</span>
{/if}

<style>
  time {
    white-space: nowrap;
  }
</style>
