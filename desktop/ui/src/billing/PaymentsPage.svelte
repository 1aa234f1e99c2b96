<script lang="ts">
  import Banknote from "@lucide/svelte/icons/banknote";

  import { PagedList } from "../api/resource.svelte.ts";
  import Button from "../kit/Button.svelte";
  import { download } from "../kit/download.ts";
  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import Page from "../kit/Page.svelte";
  import PaymentsTable from "./PaymentsTable.svelte";

  const query = $derived(routeFilters<"payment.list">("player", "dispute"));
  const list = new PagedList("payment.list", () => ({ query }));
</script>

<Page title="Payments">
  {#snippet actions()}
    <Button action="payment.export" onclick={() => download("payment.export", {}, "payments.csv")}>
      Export all
    </Button>
  {/snippet}
  <div class="row">
    <Filter name="player" label="Player" />
    <Filter
      name="dispute"
      label="Dispute"
      options={{ open: "Open", won: "Won", lost: "Lost", closed: "Closed with no winner" }}
    />
  </div>
  <PaymentsTable {list} filters={query}>
    {#snippet empty()}
      <Empty title="No payments yet" icon={Banknote}>
        The <a href="/admin">checklist</a> leads to the first one.
      </Empty>
    {/snippet}
  </PaymentsTable>
</Page>
