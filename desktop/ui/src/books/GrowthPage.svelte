<script lang="ts">
  import TrendingUp from "@lucide/svelte/icons/trending-up";

  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import BarChart from "../kit/BarChart.svelte";
  import Empty from "../kit/Empty.svelte";
  import Loaded from "../kit/Loaded.svelte";
  import Page from "../kit/Page.svelte";
  import Section from "../kit/Section.svelte";
  import { router } from "../shell/router.svelte.ts";
  import { chartsOf } from "./growth.ts";
  import Retention from "./Retention.svelte";

  const PERIODS = [6, 12, 24];

  const months = $derived(PERIODS.find((it) => String(it) === router.get("months")) ?? 12);
  const resource = new Resource(() => call("growth.view", { query: { months } }));
</script>

<Page
  title="Growth"
  description="Each month as it stood at its end, and this one as it stands now."
>
  {#snippet actions()}
    <select
      aria-label="Period"
      value={months}
      onchange={({ currentTarget }) => router.set({ months: currentTarget.value })}
    >
      {#each PERIODS as value (value)}<option {value}>Last {value} months</option>{/each}
    </select>
  {/snippet}
  <Loaded {resource}>
    {#snippet children(growth)}
      {#if growth.months.some((it) => it.subscribers + it.lost + it.trials_ended > 0)}
        <div class="charts">
          {#each chartsOf(growth) as { title, latest, definition, ...chart } (title)}
            <Section {title}>
              {#snippet actions()}<strong>{latest}</strong>{/snippet}
              <BarChart label="{title} by month" {...chart} />
              <p class="muted small">{definition}</p>
            </Section>
          {/each}
        </div>
        {#if growth.cohorts.length > 0}<Retention cohorts={growth.cohorts} />{/if}
      {:else}
        <Empty title="No subscribers in these months" icon={TrendingUp}>
          The charts start with the first payment for a period of a plan.
        </Empty>
      {/if}
    {/snippet}
  </Loaded>
</Page>

<style>
  .charts {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 16px clamp(24px, 4vw, 48px);
    align-items: start;
  }
</style>
