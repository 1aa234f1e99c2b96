<script lang="ts">
  import Users from "@lucide/svelte/icons/users";

  import { PagedList } from "../api/resource.svelte.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { links } from "../shell/links.ts";
  import ImportPlayersDialog from "./ImportPlayersDialog.svelte";
  import PlayerLink from "./PlayerLink.svelte";
  import PlayerStatus from "./PlayerStatus.svelte";
  import ProfileDialog from "./ProfileDialog.svelte";

  const query = $derived(routeFilters<"player.list">("q"));
  const list = new PagedList("player.list", () => ({ query }));
</script>

<Page title="Players">
  {#snippet actions()}
    <AddButton variant="plain" action="player.import" dialog={ImportPlayersDialog}>
      Import
    </AddButton>
    <AddButton action="player.create" dialog={ProfileDialog}>New player</AddButton>
  {/snippet}
  <div class="row"><Filter name="q" label="Id, name or e-mail" /></div>
  <PagedTable
    label="Players"
    {list}
    filters={query}
    columns={["Player", "Name", end("Last login"), end("First seen")]}
    key={(player) => player.id}
    href={(player) => links.player(player.id)}
  >
    {#snippet row(player)}
      <td><PlayerLink id={player.id} /> <PlayerStatus {player} /></td>
      <td class="wrap" class:muted={!player.name}>{player.name ?? "—"}</td>
      <td class="end muted"><Time value={player.last_login_at} /></td>
      <td class="end muted"><Time value={player.created_at} /></td>
    {/snippet}
    {#snippet empty()}
      <Empty title="No players yet" icon={Users}>
        A player appears with their first payment, or when your app creates them.
      </Empty>
    {/snippet}
  </PagedTable>
</Page>
