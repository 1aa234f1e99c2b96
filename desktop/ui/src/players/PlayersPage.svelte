<script lang="ts">
  import Users from "@lucide/svelte/icons/users";

  import { PagedList } from "../api/resource.svelte.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Empty from "../kit/Empty.svelte";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { links } from "../shell/links.ts";
  import NewPlayerDialog from "./NewPlayerDialog.svelte";
  import PlayerLink from "./PlayerLink.svelte";

  const list = new PagedList("player.list", () => ({}));
</script>

<Page
  title="Players"
  description="Newest first. The search box finds one by the start of their id."
>
  {#snippet actions()}<AddButton action="player.create" dialog={NewPlayerDialog}>
      New player
    </AddButton>{/snippet}
  <PagedTable
    label="Players"
    {list}
    columns={["Player", "Name", end("First seen")]}
    key={(player) => player.id}
    href={(player) => links.player(player.id)}
  >
    {#snippet row(player)}
      <td><PlayerLink id={player.id} /></td>
      <td class="wrap" class:muted={!player.name}>{player.name ?? "—"}</td>
      <td class="end muted"><Time value={player.created_at} /></td>
    {/snippet}
    {#snippet empty()}
      <Empty title="No players yet" icon={Users}>
        A player appears with their first payment, or when your app creates them.
      </Empty>
    {/snippet}
  </PagedTable>
</Page>
