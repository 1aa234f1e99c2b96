<script lang="ts">
  import ChartColumn from "@lucide/svelte/icons/chart-column";

  import type { Schemas } from "../../api/types.ts";
  import BarChart from "../../kit/BarChart.svelte";
  import Empty from "../../kit/Empty.svelte";
  import { amountText, count, moneyText, shortUtcDay } from "../../kit/format.ts";
  import { type Period, revenueSeries } from "./revenue.ts";

  const { overview, days }: { overview: Schemas["Overview"]; days: number } = $props();

  const isWeekly = $derived(days > 30);

  const barOf = ({ day, net, payments }: Period) => ({
    label: shortUtcDay(day),
    description: `${isWeekly ? "Week of " : ""}${shortUtcDay(day)}: ${moneyText(net)} from ${count(payments, "payment")}`,
    parts: [{ value: Number(net.amount) }],
  });
</script>

{#each revenueSeries(overview, days, isWeekly ? 7 : 1) as series (series.currency)}
  <div>
    <p>
      <span class="total">{amountText(series.net.amount)}</span>
      <span class="muted">{series.currency}</span>
    </p>
    <p class="muted small">
      {count(series.payments, "payment")}, {moneyText(series.paid)} before refunds. Fees took a further
      {moneyText(series.fees)}.
    </p>
  </div>
  <BarChart label="Net revenue by {isWeekly ? 'week' : 'day'}" bars={series.bars.map(barOf)} />
{:else}
  <Empty title="No payments in this period" icon={ChartColumn} />
{/each}

<style>
  .total {
    font-size: 26px;
    font-weight: 620;
    letter-spacing: -0.02em;
    line-height: 1.2;
  }
</style>
