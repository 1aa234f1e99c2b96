<script lang="ts">
  import ChartColumn from "@lucide/svelte/icons/chart-column";

  import type { Schemas } from "../../api/types.ts";
  import Empty from "../../kit/Empty.svelte";
  import { amountText, count, moneyText } from "../../kit/format.ts";
  import { revenueSeries } from "./revenue.ts";
  import RevenueChart from "./RevenueChart.svelte";

  const { overview, days }: { overview: Schemas["Overview"]; days: number } = $props();

  const isWeekly = $derived(days > 30);
</script>

{#each revenueSeries(overview, days, isWeekly ? 7 : 1) as series (series.currency)}
  <div>
    <p>
      <span class="total">{amountText(series.net.amount)}</span>
      <span class="muted">{series.currency}</span>
    </p>
    <p class="muted small">
      {count(series.payments, "payment")}, {moneyText(series.paid)} before refunds
    </p>
  </div>
  <RevenueChart bars={series.bars} {isWeekly} />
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
