<script lang="ts">
  import Users from "@lucide/svelte/icons/users";

  import AgentFilter from "../agents/AgentFilter.svelte";
  import { call } from "../api/client.ts";
  import { context } from "../api/context.svelte.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import Page from "../kit/Page.svelte";
  import ImportPlayersDialog from "./ImportPlayersDialog.svelte";
  import PlayersTable from "./PlayersTable.svelte";
  import ProfileDialog from "./ProfileDialog.svelte";

  const STREAKS = Object.fromEntries(
    [2, 3, 7, 14, 30].map((days) => [days, `${days} days or more`]),
  );

  const query = $derived(routeFilters<"player.list">("q", "level", "tag", "min_streak", "agent"));
  const settings = new Resource(() => call("settings.view", { path: { brand: context.brandId } }));
  const { levels = [], tag_rules = [] } = $derived(
    settings.value?.player_policy ?? ({} as Record<string, undefined>),
  );
  const asOptions = (codes: string[]) => Object.fromEntries(codes.map((code) => [code, code]));
</script>

<Page title="Players">
  {#snippet actions()}
    <AddButton variant="plain" action="player.import" dialog={ImportPlayersDialog}>
      Import
    </AddButton>
    <AddButton action="player.create" dialog={ProfileDialog}>New player</AddButton>
  {/snippet}
  <div class="row">
    <Filter name="q" label="Id, name or e-mail" />
    {#if levels.length > 0}<Filter
        name="level"
        label="Level"
        options={asOptions(levels.map((it) => it.name))}
      />{/if}
    {#if tag_rules.length > 0}<Filter
        name="tag"
        label="Tag"
        options={asOptions(tag_rules.map((it) => it.tag))}
      />{/if}
    <Filter name="min_streak" label="Streak" options={STREAKS} />
    <AgentFilter />
  </div>
  {#if query.q}
    <p class="muted small">
      This finds the start of an id or a name, with its accents, or a whole e-mail address. For the
      address that someone paid from, use the search at the top.
    </p>
  {/if}
  <PlayersTable {query} filters={query}>
    {#snippet empty()}
      <Empty title="No players yet" icon={Users}>
        A player appears with their first payment, or when your app creates them.
      </Empty>
    {/snippet}
  </PlayersTable>
</Page>
