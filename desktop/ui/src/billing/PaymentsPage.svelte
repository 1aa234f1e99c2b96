<script lang="ts">
  import Banknote from "@lucide/svelte/icons/banknote";

  import { readAll } from "../api/client.ts";
  import { PagedList, Resource } from "../api/resource.svelte.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Button from "../kit/Button.svelte";
  import DateFilters from "../kit/DateFilters.svelte";
  import { download } from "../kit/download.ts";
  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import { labelled } from "../kit/format.ts";
  import Page from "../kit/Page.svelte";
  import PaymentsTable from "./PaymentsTable.svelte";

  const query = $derived(
    routeFilters<"payment.list">(
      "player",
      "status",
      "provider",
      "plan",
      "currency",
      "dispute",
      "from",
      "to",
    ),
  );
  const list = new PagedList("payment.list", () => ({ query }));
  const plans = new Resource(() => readAll("plan.list", {}));
  const codes = $derived(plans.value?.map(({ code }) => code));
  const currencies = $derived([
    ...new Set(
      plans.value?.flatMap((it) => [it.price, ...it.other_prices].map((price) => price.currency)),
    ),
  ]);

  const STATUSES = labelled(
    "completed",
    "pending",
    "failed",
    "partially_refunded",
    "refunded",
    "reversed",
  );
</script>

<Page title="Payments">
  {#snippet actions()}
    <Button action="payment.export" onclick={() => download("payment.export", {}, "payments.csv")}>
      Export all
    </Button>
  {/snippet}
  <div class="row">
    <Filter name="player" label="Player" />
    <Filter name="status" label="Status" options={STATUSES} />
    <Filter name="provider" label="Provider" options={PROVIDER_NAMES} />
    <Filter
      name="plan"
      label="Plan"
      options={codes && Object.fromEntries(codes.map((it) => [it, it]))}
    />
    <Filter name="currency" label="Currency" suggestions={currencies} />
    <Filter
      name="dispute"
      label="Dispute"
      options={{ open: "Open", won: "Won", lost: "Lost", closed: "Closed with no winner" }}
    />
    <DateFilters />
  </div>
  <PaymentsTable {list} filters={query}>
    {#snippet empty()}
      <Empty title="No payments yet" icon={Banknote}>
        The <a href="/admin">checklist</a> leads to the first one.
      </Empty>
    {/snippet}
  </PaymentsTable>
</Page>
