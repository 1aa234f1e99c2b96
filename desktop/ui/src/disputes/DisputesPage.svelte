<script lang="ts">
  import Scale from "@lucide/svelte/icons/scale";

  import { PagedList } from "../api/resource.svelte.ts";
  import Amount from "../kit/Amount.svelte";
  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { links } from "../shell/links.ts";
  import Standing from "./Standing.svelte";
  import { awaitsSeller, reasonOf, STAGES, STATES } from "./wording.ts";

  const query = $derived(routeFilters<"dispute.list">("state", "payment"));
  const list = new PagedList("dispute.list", () => ({ query }));
</script>

<Page title="Disputes" description="Payments that their payers contest, the most urgent first.">
  <div class="row">
    <Filter name="state" label="State" options={STATES} />
    {#if query.payment}<Filter name="payment" label="Payment" />{/if}
  </div>
  <PagedTable
    label="Disputes"
    {list}
    filters={query}
    columns={[
      "Reason",
      "Status",
      "Answer by",
      { label: "Stage", spare: true },
      "Player",
      end("Amount"),
    ]}
    key={(it) => it.id}
    href={(it) => links.dispute(it.id)}
  >
    {#snippet row(dispute)}
      <td class="wrap"><a href={links.dispute(dispute.id)}>{reasonOf(dispute)}</a></td>
      <td><Standing {dispute} /></td>
      <td><Time value={awaitsSeller(dispute) ? dispute.respond_by : null} /></td>
      <td class="spare">{dispute.stage ? STAGES[dispute.stage] : "—"}</td>
      <td><PlayerLink id={dispute.player} /></td>
      <td class="end"><Amount value={dispute.amount} /></td>
    {/snippet}
    {#snippet empty()}
      <Empty title="No disputes" icon={Scale}>
        When a payer contests a payment at PayPal, it shows here with its deadline.
      </Empty>
    {/snippet}
  </PagedTable>
</Page>
