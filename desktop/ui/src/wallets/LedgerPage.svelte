<script lang="ts">
  import BookOpen from "@lucide/svelte/icons/book-open";

  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import Page from "../kit/Page.svelte";
  import LedgerTable from "./LedgerTable.svelte";

  const HOLDERS = { player: "Players", agent: "Agents", escrow: "Escrow", brand: "The brand" };

  const query = $derived(routeFilters<"ledger.list">("player", "holder_kind"));
</script>

<Page
  title="Ledger"
  description="Each posting has two lines, which sum to zero. None is ever changed."
>
  <div class="row">
    <Filter name="player" label="Player" />
    <Filter name="holder_kind" label="Holder" options={HOLDERS} />
  </div>
  <LedgerTable {query}>
    {#snippet empty()}
      <Empty title="No money has moved yet" icon={BookOpen}>
        Your app credits and debits wallets, and a player's page can adjust one.
      </Empty>
    {/snippet}
  </LedgerTable>
</Page>
