<script lang="ts">
  import type { Snippet } from "svelte";

  import { PagedList } from "../api/resource.svelte.ts";
  import type { Query } from "../api/types.ts";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { links } from "../shell/links.ts";
  import { NEXT_STEPS } from "./wording.ts";

  const {
    query,
    filters,
    empty,
  }: { query: Query<"region.list">; filters?: object; empty: Snippet } = $props();

  const list = new PagedList("region.list", () => ({ query }));
</script>

<PagedTable
  label="Regions"
  {list}
  {filters}
  {empty}
  columns={["Region", "Status", "Owner", "Next", end("Created")]}
  key={(it) => it.id}
  href={(it) => links.region(it.id)}
>
  {#snippet row({ id, name, status, owner, next_change_at, created_at })}
    <td class="wrap"><a href={links.region(id)}>{name}</a></td>
    <td><Status value={status} /></td>
    <td><PlayerLink id={owner} /></td>
    <td class="muted">
      {next_change_at ? NEXT_STEPS[status] : ""}
      <Time value={next_change_at} />
    </td>
    <td class="end muted"><Time value={created_at} /></td>
  {/snippet}
</PagedTable>
