<script lang="ts">
  import ArrowUpFromLine from "@lucide/svelte/icons/arrow-up-from-line";

  import AgentFilter from "../agents/AgentFilter.svelte";
  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import { words } from "../kit/format.ts";
  import Page from "../kit/Page.svelte";
  import RouteTabs from "../kit/RouteTabs.svelte";
  import Section from "../kit/Section.svelte";
  import { SHOWN_STATUSES } from "./withdrawals.ts";
  import WithdrawalsTable from "./WithdrawalsTable.svelte";

  const STATUSES = Object.fromEntries(
    Object.entries(SHOWN_STATUSES).map(([status, shown]) => [status, words(shown)]),
  );
  const QUEUES = [
    ["requested", "No withdrawal waits for review."],
    ["approved", "No approved withdrawal waits to be paid."],
  ] as const;

  const filters = $derived(routeFilters<"withdrawal.list">("player", "agent", "status"));
</script>

<Page
  title="Withdrawals"
  description="The funds are held from the request until it is paid or declined."
>
  <RouteTabs label="Withdrawals" views={{ waiting: "Waiting", all: "All" }}>
    {#snippet children(view)}
      {#if view === "waiting"}
        {#each QUEUES as [status, nothing] (status)}
          {@const label = words(SHOWN_STATUSES[status])}
          <Section title={label}>
            <WithdrawalsTable {label} query={{ status }}>
              {#snippet empty()}<p class="muted">{nothing}</p>{/snippet}
            </WithdrawalsTable>
          </Section>
        {/each}
      {:else}
        <div class="row">
          <Filter name="player" label="Player" />
          <AgentFilter />
          <Filter name="status" label="Status" options={STATUSES} />
        </div>
        <WithdrawalsTable {filters} query={filters}>
          {#snippet empty()}
            <Empty title="No withdrawals yet" icon={ArrowUpFromLine}>
              One appears as soon as your app requests it for a player or an agent.
            </Empty>
          {/snippet}
        </WithdrawalsTable>
      {/if}
    {/snippet}
  </RouteTabs>
</Page>
