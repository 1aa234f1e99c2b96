<script lang="ts">
  import { now } from "./clock.svelte.ts";
  import { calendarDate, exactTime, isForEver, relativeTime } from "./format.ts";
  import { tooltip } from "./tooltip.ts";

  interface Props {
    value: string | null;
    otherwise?: string;
    /** For the end of a billing period, which people know by its date. */
    asDate?: boolean;
  }

  const { value, otherwise = "—", asDate }: Props = $props();
</script>

{#if isForEver(value)}
  No end
{:else if value}
  <time datetime={value} {@attach tooltip(exactTime(value))}>
    {asDate ? calendarDate(value) : relativeTime(value, now())}
  </time>
{:else}
  <span class="muted">{otherwise}</span>
{/if}

<style>
  time {
    white-space: nowrap;
  }
</style>
