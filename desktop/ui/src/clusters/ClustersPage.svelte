<script lang="ts">
  import Link from "@lucide/svelte/icons/link";

  import { PagedList } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import { labelled } from "../kit/format.ts";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import ReviewDialog, { EVIDENCE } from "./ReviewDialog.svelte";

  const query = $derived(routeFilters<"cluster.list">("status", "player"));
  const list = new PagedList("cluster.list", () => ({ query }));
  const review = (cluster: Schemas["Cluster"]) => dialogs.open(ReviewDialog, { cluster });
</script>

<Page
  title="Linked accounts"
  description="Accounts that may be one person's. Nothing happens to them unless you act."
>
  <div class="row">
    <Filter
      name="status"
      label="Status"
      options={labelled("open", "escalated", "confirmed", "overridden")}
    />
    <Filter name="player" label="Player" />
  </div>
  <PagedTable
    label="Clusters"
    {list}
    filters={query}
    columns={["Accounts", "Status", "Strength", "Evidence", end("Raised"), ACTIONS]}
    key={(it) => it.id}
    onopen={review}
  >
    {#snippet row(cluster)}
      <td class="wrap">
        <span class="row">
          {#each cluster.players as id (id)}<PlayerLink {id} />{/each}
        </span>
      </td>
      <td><Status value={cluster.status} /></td>
      <td><Status value={cluster.strength} /></td>
      <td class="wrap muted">
        {[...new Set(cluster.evidence.map(({ kind }) => EVIDENCE[kind]))].join(" · ")}
      </td>
      <td class="end muted"><Time value={cluster.created_at} /></td>
      <td class="end"><Button small onclick={() => review(cluster)}>Review</Button></td>
    {/snippet}
    {#snippet empty()}
      <Empty title="No linked accounts" icon={Link}>
        They are found from PayPal's payers, from the logins that your app reports, and from its own
        reports.
      </Empty>
    {/snippet}
  </PagedTable>
</Page>
