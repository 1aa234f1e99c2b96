<script lang="ts">
  import ArrowDownToLine from "@lucide/svelte/icons/arrow-down-to-line";

  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import { labelled } from "../kit/format.ts";
  import Page from "../kit/Page.svelte";
  import RouteTabs from "../kit/RouteTabs.svelte";
  import { DECISIONS } from "./deposits.ts";
  import DepositsTable from "./DepositsTable.svelte";

  const filters = $derived(routeFilters<"deposit.list">("player", "status"));
</script>

<Page title="Deposits" description="No wallet has the money until someone approves.">
  <RouteTabs label="Deposits" views={{ waiting: "Waiting", all: "All" }}>
    {#snippet children(view)}
      {#key view}
        <DepositsTable
          {filters}
          query={view === "all" ? filters : { ...filters, status: "pending" }}
        >
          <Filter name="player" label="Player" />
          {#if view === "all"}<Filter
              name="status"
              label="Status"
              options={labelled(...Object.keys(DECISIONS))}
            />{/if}
          {#snippet empty()}
            <Empty
              title={view === "all" ? "No deposits yet" : "No deposit is waiting"}
              icon={ArrowDownToLine}
            >
              One appears as soon as a deposit's checkout is paid, or your app reports it.
            </Empty>
          {/snippet}
        </DepositsTable>
      {/key}
    {/snippet}
  </RouteTabs>
</Page>
