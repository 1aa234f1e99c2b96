<!-- Bars of net revenue. Screen readers get the same figures as a list. -->
<script lang="ts">
  import { count, moneyText, shortUtcDay } from "../../kit/format.ts";
  import { tooltip } from "../../kit/tooltip.ts";
  import { type Bar, gridStep } from "./revenue.ts";

  const { bars, isWeekly }: { bars: Bar[]; isWeekly: boolean } = $props();

  const MOST_LABELS = 5;
  const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

  const step = $derived(gridStep(Math.max(...bars.map(({ net }) => Number(net.amount)))));
  const labelEvery = $derived(Math.ceil(bars.length / MOST_LABELS));

  const describe = ({ day, net, payments }: Bar) =>
    `${isWeekly ? "Week of " : ""}${shortUtcDay(day)}: ${moneyText(net)} from ${count(payments, "payment")}`;
</script>

<div class="chart muted small">
  <div class="grid" aria-hidden="true">
    {#each [4, 3, 2, 1, 0] as line (line)}<div>
        <span>{compact.format(line * step)}</span>
      </div>{/each}
  </div>
  <ol aria-label="Net revenue by {isWeekly ? 'week' : 'day'}">
    {#each bars as bar, index (bar.day)}
      <li {@attach tooltip(describe(bar))}>
        <span class="visually-hidden">{describe(bar)}</span>
        <span class="bar" style:height="{(Number(bar.net.amount) / step) * 25}%"></span>
        {#if index % labelEvery === 0}<span class="day" aria-hidden="true">
            {shortUtcDay(bar.day)}
          </span>{/if}
      </li>
    {/each}
  </ol>
</div>

<style>
  .chart {
    position: relative;
    height: 150px;
    margin: 14px 0 24px 38px;
  }
  .grid,
  ol {
    position: absolute;
    inset: 0;
    display: flex;
  }
  .grid {
    flex-direction: column;
    justify-content: space-between;
  }
  .grid div {
    border-top: 1px solid var(--line);
  }
  .grid span {
    position: absolute;
    right: calc(100% + 8px);
    translate: 0 -50%;
  }
  li {
    position: relative;
    display: flex;
    flex: 1;
    align-items: end;
    justify-content: center;
    min-width: 0;
  }
  .bar {
    width: 64%;
    border-radius: 3px 3px 0 0;
    background: var(--chart);
  }
  li:hover .bar {
    background: var(--accent);
  }
  .day {
    position: absolute;
    top: calc(100% + 6px);
    white-space: nowrap;
  }
</style>
