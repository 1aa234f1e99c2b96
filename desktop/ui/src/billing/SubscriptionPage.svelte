<script lang="ts">
  import { call } from "../api/client.ts";
  import { PagedList, Resource } from "../api/resource.svelte.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Banner from "../kit/Banner.svelte";
  import CopyBox from "../kit/CopyBox.svelte";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import Id from "../kit/Id.svelte";
  import Record from "../kit/Record.svelte";
  import Section from "../kit/Section.svelte";
  import Status from "../kit/Status.svelte";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { subscriptionVerdict } from "../players/verdict.ts";
  import HeldBanner from "../webhooks/HeldBanner.svelte";
  import History from "./History.svelte";
  import SubscriptionActions from "./SubscriptionActions.svelte";

  const { id }: { id: string } = $props();

  const resource = new Resource(() => call("subscription.view", { path: { subscription: id } }));
  const events = new PagedList("webhook.list", () => ({ query: { subscription: id } }));
  const history = new Resource(() => call("subscription.history", { path: { subscription: id } }));
  const awaited = $derived(history.value?.awaited_approval);
</script>

<Record {resource} noun="Subscription" title={({ player, plan }) => `${player} on ${plan}`}>
  {#snippet badges({ status })}<Status value={status} />{/snippet}
  {#snippet actions(subscription)}<SubscriptionActions {subscription} />{/snippet}
  {#snippet children(subscription)}
    {@const payments = subscription.payments.toSorted((a, b) => b.paid_at.localeCompare(a.paid_at))}
    {@const verdict = subscriptionVerdict(subscription, payments[0])}
    <HeldBanner events={events.items} />
    {#if awaited}
      <Banner tone="warning" title="The change to {awaited.plan} waits for the payer">
        Unless they approve it at {PROVIDER_NAMES[subscription.provider]}, the old plan comes back
        with the next payment.
        {#if awaited.url}<CopyBox label="Link for the payer" value={awaited.url} />{/if}
      </Banner>
    {/if}
    <Banner tone={verdict.tone} title={verdict.title}>{verdict.explanation}</Banner>
    <Facts>
      <Fact label="Player"><PlayerLink id={subscription.player} /></Fact>
      <Fact label="Plan">
        {subscription.plan}
        {#if subscription.next_plan}<span class="muted">then {subscription.next_plan}</span>{/if}
      </Fact>
      <Fact label="Paid through"><Time value={subscription.paid_through} asDate /></Fact>
      <Fact label="Access until"><Time value={subscription.access_until} asDate /></Fact>
      <Fact label="Provider">
        {PROVIDER_NAMES[subscription.provider]}{subscription.kind === "prepaid" ? ", prepaid" : ""}
      </Fact>
      <Fact label="Reference"><Id value={subscription.reference} /></Fact>
      <Fact label="Id"><Id value={subscription.id} /></Fact>
      <Fact label="Started"><Time value={subscription.created_at} /></Fact>
    </Facts>
    <Section title="Timeline">
      <History {events} {payments} actions={history.value?.actions} />
    </Section>
  {/snippet}
</Record>
