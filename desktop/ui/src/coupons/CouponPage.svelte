<script lang="ts">
  import TicketPercent from "@lucide/svelte/icons/ticket-percent";

  import { call } from "../api/client.ts";
  import { PagedList, Resource } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Amount from "../kit/Amount.svelte";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import Empty from "../kit/Empty.svelte";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { moneyText } from "../kit/format.ts";
  import PagedTable from "../kit/PagedTable.svelte";
  import Record from "../kit/Record.svelte";
  import Section from "../kit/Section.svelte";
  import Status from "../kit/Status.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { links } from "../shell/links.ts";
  import { offerText, statusOf, titleOf } from "./wording.ts";

  const { id }: { id: string } = $props();

  const resource = new Resource(() => call("coupon.view", { path: { coupon: id } }));
  const list = new PagedList("coupon.list_redemptions", () => ({ query: { coupon: id } }));

  function revoke() {
    confirm({
      title: "Revoke this coupon?",
      consequence:
        "Nobody else can use it. Those who have redeemed it keep their discount, and an open checkout can still be paid.",
      submitLabel: "Revoke",
      danger: true,
      operation: "coupon.revoke",
      input: (reason) => ({ path: { coupon: id }, body: { reason } }),
      done: "The coupon was revoked.",
    });
  }

  function takeBack(redemption: Schemas["CouponRedemption"]) {
    confirm({
      title: `Take the discount back from ${redemption.player}?`,
      consequence:
        "Their later payments are at the full price, and the coupon has one use more. What they have paid for stays.",
      submitLabel: "Take back",
      danger: true,
      operation: "coupon.take_back",
      input: (reason) => ({ path: { coupon_redemption: redemption.id }, body: { reason } }),
      done: "The discount was taken back.",
    });
  }
</script>

<Record {resource} noun="Coupon" title={titleOf}>
  {#snippet badges(coupon)}<Status value={statusOf(coupon)} />{/snippet}
  {#snippet actions({ revoked_at })}
    {#if !revoked_at}<Button action="coupon.revoke" onclick={revoke}>Revoke</Button>{/if}
  {/snippet}
  {#snippet children(coupon)}
    <Facts>
      <Fact label="Gives">{offerText(coupon)}</Fact>
      <Fact label="Plans">{coupon.plans.join(", ") || "All"}</Fact>
      <Fact label="For">
        {coupon.first_purchase_only ? "First purchases only" : "Anyone"}{coupon.max_per_player
          ? `, at most ${coupon.max_per_player} each`
          : ""}
      </Fact>
      <Fact label="Redeemed">
        {coupon.redeemed}{coupon.max_redemptions
          ? ` of ${coupon.max_redemptions}`
          : ""}{coupon.held > 0 ? `, and ${coupon.held} at a checkout` : ""}
      </Fact>
      <Fact label="Earned">
        {coupon.earned.map((it) => moneyText(it)).join(", ") || "Nothing yet"}
      </Fact>
      <Fact label="Starts"><Time value={coupon.starts_at ?? coupon.created_at} /></Fact>
      <Fact label="Ends">
        {#if coupon.ends_at}<Time value={coupon.ends_at} />{:else}Never{/if}
      </Fact>
    </Facts>
    <Section title="Redemptions">
      <PagedTable
        label="Redemptions"
        {list}
        columns={["Player", "Plan", "Status", end("Price"), end("Begun"), ACTIONS]}
        key={(it) => it.id}
      >
        {#snippet row(it)}
          <td class="wrap"><a href={links.player(it.player)}>{it.player}</a></td>
          <td class="wrap">{it.plan}{it.continues ? ", a later period" : ""}</td>
          <td><Status value={it.status} /></td>
          <td class="end"><Amount value={it.price} /></td>
          <td class="end muted"><Time value={it.created_at} /></td>
          <td class="end">
            {#if it.status === "redeemed" && !it.continues}
              <Button
                small
                action="coupon.take_back"
                onclick={() => {
                  takeBack(it);
                }}
              >
                Take back
              </Button>
            {/if}
          </td>
        {/snippet}
        {#snippet empty()}<Empty title="Nobody has used it yet" icon={TicketPercent}>
            Each checkout with it will be listed here.
          </Empty>{/snippet}
      </PagedTable>
    </Section>
  {/snippet}
</Record>
