<!-- Payments, events and what was done through Bursar in one timeline, newest first. -->
<script lang="ts">
  import type { PagedList } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Amount from "../kit/Amount.svelte";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Status from "../kit/Status.svelte";
  import Timeline from "../kit/Timeline.svelte";
  import { links } from "../shell/links.ts";
  import { eventName } from "../webhooks/wording.ts";
  import PaymentStatus from "./PaymentStatus.svelte";

  interface Props {
    events: PagedList<"webhook.list">;
    payments: Schemas["Payment"][];
    actions?: Schemas["EntryWithSentence"][];
  }

  const { events, payments, actions = [] }: Props = $props();

  type Item = Schemas["Payment" | "EventWithClues" | "EntryWithSentence"];

  function momentOf(item: Item) {
    if ("actor" in item) return { item, status: "", at: item.time };
    if ("paid_at" in item) return { item, status: item.status, at: item.paid_at };
    return { item, status: item.status === "applied" ? "" : item.status, at: item.received_at };
  }

  const moments = $derived(
    [...actions, ...payments, ...events.items]
      .map((item): { item: Item; status: string; at: string } => momentOf(item))
      .sort((a, b) => b.at.localeCompare(a.at)),
  );
</script>

{#if events.problem}
  <Banner tone="neutral">The provider's events are left out. {events.problem.message}</Banner>
{/if}
<div aria-busy={events.isLoading}>
  <Timeline label="Timeline" {moments}>
    {#snippet children(item)}
      {#if "actor" in item}
        {item.sentence}
        {#if item.reason}<p class="muted">{item.reason}</p>{/if}
      {:else if "paid_at" in item}
        <div class="row">
          <a href={links.payment(item.id)}><strong>Payment</strong></a>
          <Amount value={item.amount} />
          <PaymentStatus payment={item} />
        </div>
      {:else}
        <div class="row">
          <a href={links.webhook(item.id)}><code>{eventName(item)}</code></a>
          {#if item.status !== "applied"}<Status value={item.status} />{/if}
        </div>
        {#if item.detail}<p class="muted">{item.detail}</p>{/if}
      {/if}
    {/snippet}
  </Timeline>
</div>
{#if events.value?.next_cursor}
  <div><Button busy={events.isLoading} onclick={events.showMore}>Show older events</Button></div>
{/if}
