<!-- A subscription's payments and events in one timeline, newest first. -->
<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Amount from "../kit/Amount.svelte";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Status from "../kit/Status.svelte";
  import Timeline from "../kit/Timeline.svelte";
  import { links } from "../shell/links.ts";
  import { eventName } from "../webhooks/wording.ts";
  import PaymentStatus from "./PaymentStatus.svelte";

  const { subscription, payments }: { subscription: string; payments: Schemas["Payment"][] } =
    $props();

  const events = new PagedList("webhook.list", () => ({ query: { subscription } }));

  const moments = $derived(
    [...payments, ...events.items]
      .map((item) => ({
        item,
        status: "paid_at" in item || item.status !== "applied" ? item.status : "",
        at: "paid_at" in item ? item.paid_at : item.received_at,
      }))
      .sort((a, b) => b.at.localeCompare(a.at)),
  );
</script>

{#if events.problem}
  <Banner tone="neutral">Only payments are shown, without events. {events.problem.message}</Banner>
{/if}
<div aria-busy={events.isLoading}>
  <Timeline label="Timeline" {moments}>
    {#snippet children(item)}
      {#if "paid_at" in item}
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
