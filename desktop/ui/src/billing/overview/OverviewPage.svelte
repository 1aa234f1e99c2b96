<script lang="ts">
  import NeedsAttention from "../../alerts/NeedsAttention.svelte";
  import { call } from "../../api/client.ts";
  import { Resource } from "../../api/resource.svelte.ts";
  import ReviewNotices from "../../audit/ReviewNotices.svelte";
  import MaintenanceBanner from "../../brands/settings/MaintenanceBanner.svelte";
  import Loaded from "../../kit/Loaded.svelte";
  import Page from "../../kit/Page.svelte";
  import Section from "../../kit/Section.svelte";
  import { router } from "../../shell/router.svelte.ts";
  import { session } from "../../shell/session.svelte.ts";
  import Checklist from "./Checklist.svelte";
  import Revenue from "./Revenue.svelte";
  import Tiers from "./Tiers.svelte";

  const PERIODS = new Map([
    [30, "30 days"],
    [91, "13 weeks"],
    [364, "52 weeks"],
  ]);

  const days = $derived([...PERIODS.keys()].find((it) => String(it) === router.get("days")) ?? 91);
  const resource = new Resource(async () => {
    const query = { days };
    return { ...query, overview: await call("overview.view", { query }) };
  });

  const overview = $derived(resource.value?.overview);
  // The first operator starts with only the scopes to grant more, and so cannot see payments yet.
  const isNew = $derived(
    overview ? !overview.has_payments : !session.may("overview.view") && session.may("scope.grant"),
  );
</script>

<Page title="Overview">
  <MaintenanceBanner />
  {#if isNew}
    <Checklist />
  {:else}
    <Loaded {resource}>
      {#snippet children(loaded)}
        <div class="figures">
          <Section title="Net revenue">
            {#snippet actions()}
              <select
                aria-label="Period"
                value={days}
                onchange={({ currentTarget }) => router.set({ days: currentTarget.value })}
              >
                {#each PERIODS as [value, label] (value)}<option {value}>
                    Last {label}
                  </option>{/each}
              </select>
            {/snippet}
            <Revenue {...loaded} />
          </Section>
          <Section title="Active subscriptions"><Tiers tiers={loaded.overview.tiers} /></Section>
        </div>
      {/snippet}
    </Loaded>
  {/if}
  <Section title="Needs attention"><ReviewNotices /><NeedsAttention {overview} /></Section>
</Page>

<style>
  .figures {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(200px, 28%);
    gap: clamp(24px, 4vw, 48px);
    margin-top: -10px;
  }
</style>
