<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Amount from "../kit/Amount.svelte";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Changes from "../kit/Changes.svelte";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Record from "../kit/Record.svelte";
  import Section from "../kit/Section.svelte";
  import Status from "../kit/Status.svelte";
  import Time from "../kit/Time.svelte";
  import Timeline from "../kit/Timeline.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { links } from "../shell/links.ts";
  import { session } from "../shell/session.svelte.ts";
  import { accept, assign, dismiss, handOn, replay } from "./actions.ts";
  import { findAwaitedPlan } from "./awaited-plan.ts";
  import PlanFix from "./PlanFix.svelte";
  import RawDelivery from "./RawDelivery.svelte";
  import { arrivedText, eventName, fixOf, HOLDS, TRIGGERS } from "./wording.ts";

  const { id }: { id: string } = $props();

  const resource = new Resource(async () => {
    const event = await call("webhook.view", { path: { webhook: id } });
    return { ...event, plan: await findAwaitedPlan(event) };
  });
  let isRawShown = $state(false);
</script>

<Record {resource} noun="Event" title={eventName}>
  {#snippet badges(event)}<Status value={event.status} />{/snippet}
  {#snippet actions(event)}
    {#if event.status === "held"}
      <Button refusal={event.refusals.canDismiss} onclick={() => dismiss(event)}>Dismiss</Button>
      <Button refusal={event.refusals.canAssign} onclick={() => assign(event)}>Assign</Button>
      <Button refusal={event.refusals.canAccept} onclick={() => accept(event)}>
        Accept payment
      </Button>
    {/if}
    <Button
      variant={event.status === "held" ? "primary" : "plain"}
      refusal={event.refusals.canReplay}
      onclick={() => replay(event)}
    >
      Replay
    </Button>
  {/snippet}
  {#snippet children(event)}
    {@const { plan, payment } = event}
    {#if event.reason}
      {@const refusal = session.refusal(fixOf(event.reason))}
      <Banner tone="warning" title={HOLDS[event.reason].title}>
        {event.detail}
        {HOLDS[event.reason].remedy}
        {#if refusal}
          <p>You cannot do that yourself. {refusal.message} Hand it on to someone who has it.</p>
        {/if}
        {#snippet actions()}
          {#if refusal}
            <Button small onclick={() => handOn(event)}>Copy a note to hand it on</Button>
          {:else if plan}<PlanFix provider={event.provider} {plan} />{/if}
        {/snippet}
      </Banner>
    {:else if event.status === "rejected"}
      <Banner tone="danger" title="Not accepted as coming from {PROVIDER_NAMES[event.provider]}">
        {event.detail} Nothing in it was applied, or should be believed.
      </Banner>
    {:else if event.detail}
      <Banner tone="neutral">{event.detail}</Banner>
    {/if}
    <Facts>
      <Fact label="Player"><PlayerLink id={event.player} /></Fact>
      <Fact label="Subscription">
        <Id
          value={event.subscription ?? event.subscription_reference}
          href={event.subscription ? links.subscription(event.subscription) : undefined}
        />
      </Fact>
      <Fact label="Payment">
        <Id value={event.payment_reference} href={payment ? links.payment(payment) : undefined} />
      </Fact>
      {#if event.amounts}<Fact label="Amount">{arrivedText(event.amounts)}</Fact>
      {:else if event.amount}<Fact label="Amount"><Amount value={event.amount} /></Fact>{/if}
      {#if event.payer}<Fact label="Payer">{event.payer}</Fact>{/if}
      <Fact label="Received"><Time value={event.received_at} /></Fact>
      <Fact label="Provider">
        <Id
          value={event.connection}
          label={PROVIDER_NAMES[event.provider]}
          href={links.provider()}
        />
      </Fact>
      <Fact label="Provider's event id"><Id value={event.event_id} /></Fact>
      <Fact label="Id"><Id value={event.id} /></Fact>
      {#if event.retry_at}<Fact label="Next retry"><Time value={event.retry_at} /></Fact>{/if}
    </Facts>

    <Section title="Attempts">
      <Timeline
        label="Attempts"
        moments={event.attempts.map((item) => ({ at: item.at, status: item.outcome, item }))}
      >
        {#snippet children(attempt)}
          <div class="row">{TRIGGERS[attempt.trigger]} <Status value={attempt.outcome} /></div>
          {#if attempt.detail}<p class="muted">{attempt.detail}</p>{/if}
        {/snippet}
      </Timeline>
    </Section>

    <Section title="What it changed">
      {#each event.effects as effect, index (index)}
        <h3>{words(effect.subject)} <Id value={effect.reference} /></h3>
        <Changes changes={effect.changes} />
      {:else}
        <p class="muted">Nothing.</p>
      {/each}
    </Section>

    <Section title="Raw delivery">
      {#snippet actions()}
        <Button refusal={event.refusals.canViewRaw} onclick={() => (isRawShown = !isRawShown)}>
          {isRawShown ? "Hide" : "Show"} raw delivery
        </Button>
      {/snippet}
      {#if isRawShown}
        <RawDelivery {id} />
      {:else}
        <p class="muted">It can hold personal data, so each look is recorded in the audit log.</p>
      {/if}
    </Section>
  {/snippet}
</Record>
