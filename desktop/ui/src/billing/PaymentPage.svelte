<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import PaymentCredit from "../credits/PaymentCredit.svelte";
  import Amount from "../kit/Amount.svelte";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { isZero, moneyText, words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Record from "../kit/Record.svelte";
  import Section from "../kit/Section.svelte";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import RefundDialog from "../refunds/RefundDialog.svelte";
  import RefundsTable from "../refunds/RefundsTable.svelte";
  import { links } from "../shell/links.ts";
  import ExplainDialog from "./ExplainDialog.svelte";
  import PaymentEvents from "./PaymentEvents.svelte";
  import PaymentStatus from "./PaymentStatus.svelte";
  import { isUnexplained, PURCHASES } from "./wording.ts";

  const { id }: { id: string } = $props();

  const resource = new Resource(() => call("payment.view", { path: { payment: id } }));
</script>

<Record {resource} noun="Payment" title={({ amount }) => moneyText(amount)}>
  {#snippet badges(payment)}<PaymentStatus {payment} />{/snippet}
  {#snippet actions(payment)}
    <Button
      refusal={payment.refusals.canRefund}
      onclick={() => dialogs.open(RefundDialog, { payment })}
    >
      Refund
    </Button>
  {/snippet}
  {#snippet children(payment)}
    {@const provider = PROVIDER_NAMES[payment.provider]}
    {#if payment.dispute === "open"}
      <Banner tone="warning" title="The buyer disputes this payment">
        <a href="/admin/disputes?payment={payment.id}">See the dispute</a>, to answer it. The
        outcome arrives here by itself.
      </Banner>
    {/if}
    {#if payment.awaits_owner}
      <Banner tone="warning" title="This payment waits for you">
        Accept or clear it at {provider}. It buys nothing until then.
      </Banner>
    {/if}
    {#if isUnexplained(payment)}
      <Banner tone="warning" title="This payment has bought nothing">
        It fits neither a cycle nor a fee of its subscription. Count it as a period, or refund it.
        {#snippet actions()}
          <Button action="payment.explain" onclick={() => dialogs.open(ExplainDialog, { payment })}>
            Count as a period
          </Button>
        {/snippet}
      </Banner>
    {/if}
    {#if payment.bought === "item"}<PaymentCredit payment={payment.id} />{/if}
    <PaymentEvents {payment}>
      <Facts>
        <Fact label="Player"><PlayerLink id={payment.player} /></Fact>
        <Fact label="Subscription">
          <Id value={payment.subscription} href={links.subscription(payment.subscription)} />
        </Fact>
        {#if payment.plan}<Fact label="Plan">{payment.plan}</Fact>{/if}
        {#if payment.bought}<Fact label="Bought">{PURCHASES[payment.bought]}</Fact>{/if}
        {#if payment.period}
          <Fact label="Period">
            <Time value={payment.period.starts_at} asDate /> to
            <Time value={payment.period.ends_at} asDate />
          </Fact>
        {/if}
        {#if payment.period?.passed_to}
          <Fact label="Time passed to"><PlayerLink id={payment.period.passed_to} /></Fact>
        {/if}
        {#if payment.asked.amount !== payment.amount.amount}
          <Fact label="Asked"><Amount value={payment.asked} /></Fact>
        {/if}
        {#if payment.pending_reason}
          <Fact label="Pending because">{words(payment.pending_reason.toLowerCase())}</Fact>
        {/if}
        <Fact label="Paid"><Time value={payment.paid_at} /></Fact>
        <Fact label="Refunded">
          {#if isZero(payment.refunded)}<span class="muted">Nothing</span>{:else}<Amount
              value={payment.refunded}
            />{/if}
        </Fact>
        <Fact label="Provider">{provider}</Fact>
        <Fact label="Reference"><Id value={payment.reference} /></Fact>
        <Fact label="Id"><Id value={payment.id} /></Fact>
      </Facts>
      {#if payment.refunds.length > 0}
        <Section title="Refunds"><RefundsTable refunds={payment.refunds} /></Section>
      {/if}
    </PaymentEvents>
  {/snippet}
</Record>
