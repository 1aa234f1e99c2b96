<script lang="ts">
  import Orbit from "@lucide/svelte/icons/orbit";

  import AddButton from "../kit/AddButton.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import { labelled } from "../kit/format.ts";
  import Page from "../kit/Page.svelte";
  import RouteTabs from "../kit/RouteTabs.svelte";
  import ClaimsTable from "./ClaimsTable.svelte";
  import NewRegionDialog from "./NewRegionDialog.svelte";
  import RegenerateDialog from "./RegenerateDialog.svelte";
  import RegenerationsTable from "./RegenerationsTable.svelte";
  import RegionsTable from "./RegionsTable.svelte";

  const VIEWS = { regions: "Regions", takeovers: "Takeovers", regenerations: "Regenerations" };
</script>

<Page title="Regions">
  {#snippet actions()}
    <Button action="regeneration.request" onclick={() => dialogs.open(RegenerateDialog, {})}>
      Regenerate the galaxy
    </Button>
    <AddButton action="region.create" dialog={NewRegionDialog}>New region</AddButton>
  {/snippet}
  <RouteTabs label="Views" views={VIEWS}>
    {#snippet children(view)}
      {#if view === "regions"}
        {@const query = routeFilters<"region.list">("status", "player")}
        <div class="row">
          <Filter
            name="status"
            label="Status"
            options={labelled("active", "suspended", "grace", "claim_won", "terminated")}
          />
          <Filter name="player" label="Player" />
        </div>
        <RegionsTable {query} filters={query}>
          {#snippet empty()}
            <Empty title="No regions yet" icon={Orbit}>
              A subscription to a plan of the tier <code>regional_owner</code> makes one, and so can you.
            </Empty>
          {/snippet}
        </RegionsTable>
      {:else if view === "takeovers"}
        <div class="row">
          <Filter
            name="status"
            label="Status"
            options={labelled("won", "lost", "transferred", "failed")}
          />
          <Filter name="player" label="Player" />
        </div>
        <ClaimsTable query={routeFilters<"claim.list">("status", "player")} />
      {:else}
        <RegenerationsTable />
      {/if}
    {/snippet}
  </RouteTabs>
</Page>
