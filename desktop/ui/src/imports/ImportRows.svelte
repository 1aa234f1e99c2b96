<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import Time from "../kit/Time.svelte";
  import NamePlayerDialog from "./NamePlayerDialog.svelte";

  const { id, isPrepaid }: { id: string; isPrepaid: boolean } = $props();

  const query = $derived(routeFilters<"import.list_rows">("outcome", "needs", "has_warning"));
  const list = new PagedList("import.list_rows", () => ({ path: { import: id }, query }));

  const statusOf = ({ outcome, is_saved }: Schemas["ImportRow"]) =>
    outcome === "imported" && !is_saved ? "ready" : (outcome ?? "pending");
</script>

<div class="row">
  <Filter
    name="outcome"
    label="Result"
    options={{ imported: "Ready or imported", unchanged: "Already here", error: "Error" }}
  />
  <Filter name="needs" label="Needs" options={{ plan: "A plan", player: "A player" }} />
  <Filter name="has_warning" label="Warning" options={{ true: "Yes", false: "No" }} />
</div>
<PagedTable
  label="Rows"
  {list}
  filters={query}
  columns={["Row", ...(isPrepaid ? [] : ["Subscription"]), "Result", "Player", "Detail"]}
  key={(it) => it.row}
>
  {#snippet row(it)}
    <td>{it.row}</td>
    {#if !isPrepaid}<td><code>{it.subscription_id ?? "—"}</code></td>{/if}
    <td><Status value={statusOf(it)} /></td>
    <td class="wrap">
      {#if it.needs === "player"}
        <Button
          small
          action="import.name_players"
          onclick={() => dialogs.open(NamePlayerDialog, { id, row: it })}
        >
          Name the player
        </Button>
      {:else}
        {it.player ?? ""}
        {#if it.overrides}<span class="muted">in place of {it.overrides}</span>{/if}
      {/if}
    </td>
    <td class="wrap">
      {#if it.error}
        {it.error}
      {:else if it.plan}
        {it.plan}, through <Time value={it.paid_through} asDate otherwise="no date yet" />.
      {/if}
      {#if it.suggested_player}<strong>{it.suggested_player} has the payer's e-mail.</strong>{/if}
      {#if it.warning}<strong>{it.warning}</strong>{/if}
    </td>
  {/snippet}
  {#snippet empty()}<p class="muted">It has no rows.</p>{/snippet}
</PagedTable>
