<script lang="ts">
  import ShieldAlert from "@lucide/svelte/icons/shield-alert";

  import { PagedList } from "../api/resource.svelte.ts";
  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import { labelled, words } from "../kit/format.ts";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";

  const query = $derived(routeFilters<"security_log.list">("player", "severity"));
  const list = new PagedList("security_log.list", () => ({ query }));
</script>

<div class="row">
  <Filter name="severity" label="Severity" options={labelled("low", "medium", "high")} />
  <Filter name="player" label="Player" />
</div>
<PagedTable
  label="Security logs"
  {list}
  filters={query}
  columns={["Severity", "Kind", "Player", "Detail", end("When")]}
  key={(it) => it.id}
>
  {#snippet row({ severity, kind, player, detail, created_at })}
    <td><Status value={severity} /></td>
    <td>{words(kind)}</td>
    <td><PlayerLink id={player} /></td>
    <td class="wrap">{detail}</td>
    <td class="end muted"><Time value={created_at} /></td>
  {/snippet}
  {#snippet empty()}
    <Empty title="Nothing in the last 90 days" icon={ShieldAlert}>
      The app sends these when it completes an exchange.
    </Empty>
  {/snippet}
</PagedTable>
