<script lang="ts">
  import TicketPercent from "@lucide/svelte/icons/ticket-percent";

  import { PagedList } from "../api/resource.svelte.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Empty from "../kit/Empty.svelte";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import NewCouponDialog from "./NewCouponDialog.svelte";
  import { offerText, pageOf, statusOf, titleOf } from "./wording.ts";

  const list = new PagedList("coupon.list", () => ({}));
</script>

<Page title="Coupons" description="Money off a plan. A sale is a coupon that needs no code.">
  {#snippet actions()}
    <AddButton action="coupon.create" dialog={NewCouponDialog}>New coupon</AddButton>
  {/snippet}
  <PagedTable
    label="Coupons"
    {list}
    columns={["Coupon", "Status", "Gives", "Plans", end("Made")]}
    key={(it) => it.id}
    href={(it) => pageOf(it.id)}
  >
    {#snippet row(coupon)}
      <td class="wrap"><a href={pageOf(coupon.id)}>{titleOf(coupon)}</a></td>
      <td><Status value={statusOf(coupon)} /></td>
      <td>{offerText(coupon)}{coupon.code ? "" : ", with no code"}</td>
      <td class="wrap">{coupon.plans.join(", ") || "All"}</td>
      <td class="end muted"><Time value={coupon.created_at} /></td>
    {/snippet}
    {#snippet empty()}
      <Empty title="No coupons yet" icon={TicketPercent}>
        Make a code to hand out, or start a sale.
      </Empty>
    {/snippet}
  </PagedTable>
</Page>
