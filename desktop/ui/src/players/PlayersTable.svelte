<script lang="ts">
  import type { Snippet } from "svelte";

  import { PagedList } from "../api/resource.svelte.ts";
  import type { Query } from "../api/types.ts";
  import Chips from "../kit/Chips.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { links } from "../shell/links.ts";
  import PlayerLink from "./PlayerLink.svelte";
  import PlayerStatus from "./PlayerStatus.svelte";

  interface Props {
    query: Query<"player.list">;
    /** The part of the query that the reader chose. */
    filters?: object;
    empty: Snippet;
  }

  const { query, filters, empty }: Props = $props();

  const list = new PagedList("player.list", () => ({ query }));
</script>

<PagedTable
  label="Players"
  {list}
  {filters}
  {empty}
  columns={[
    "Player",
    "Name",
    "Level",
    { label: "Tags", spare: true },
    { label: "Streak", end: true, spare: true },
    end("Last login"),
    end("First seen"),
  ]}
  key={(player) => player.id}
  href={(player) => links.player(player.id)}
>
  {#snippet row(player)}
    <td><PlayerLink id={player.id} /> <PlayerStatus {player} /></td>
    <td class="wrap" class:muted={!player.name}>{player.name ?? "—"}</td>
    <td class:muted={!player.level}>{player.level ?? "—"}</td>
    <td class="spare">
      {#if player.tags.length > 0}<Chips values={player.tags} />{/if}
    </td>
    <td class="end spare" class:muted={!player.streak}>{player.streak}</td>
    <td class="end muted"><Time value={player.last_login_at} /></td>
    <td class="end muted"><Time value={player.created_at} /></td>
  {/snippet}
</PagedTable>
