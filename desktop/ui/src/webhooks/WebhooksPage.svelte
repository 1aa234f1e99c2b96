<script lang="ts">
  import Webhook from "@lucide/svelte/icons/webhook";

  import { PagedList } from "../api/resource.svelte.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Amount from "../kit/Amount.svelte";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import DateFilters from "../kit/DateFilters.svelte";
  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import { count, words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import { Selection } from "../kit/selection.svelte.ts";
  import { ACTIONS, end } from "../kit/table.ts";
  import Tabs from "../kit/Tabs.svelte";
  import Tick from "../kit/Tick.svelte";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { links } from "../shell/links.ts";
  import { router } from "../shell/router.svelte.ts";
  import { waiting } from "../shell/waiting.svelte.ts";
  import { accept, replay, replayMany } from "./actions.ts";
  import EventCells from "./EventCells.svelte";
  import HeldCauses from "./HeldCauses.svelte";
  import { HOLDS, needsDecision } from "./wording.ts";

  const REASONS = Object.fromEntries(
    Object.entries(HOLDS).map(([code, { title }]) => [code, title]),
  );

  const query = $derived(
    routeFilters<"webhook.list">(
      "status",
      "reason",
      "provider",
      "player",
      "event_type",
      "subscription",
      "payment_reference",
      "connection",
      "from",
      "to",
    ),
  );
  const events = new PagedList(
    "webhook.list",
    () => ({ query }),
    () => waiting.follow("held_events"),
  );

  const selection = new Selection(() => events.items);
  const selected = $derived(selection.items);

  const tabs = $derived(
    [undefined, "held", "rejected", "applied", "ignored"].map((status) => ({
      label: words(status ?? "all"),
      href: router.with({ status, reason: undefined }),
      isCurrent: status === query.status,
      count: status === "held" ? waiting.heldEvents : undefined,
    })),
  );
</script>

<Page title="Webhook log" description="Every delivery from a provider, and what became of it.">
  {#snippet actions()}
    <Button
      variant={selected.length > 0 ? "primary" : "plain"}
      action="webhook.replay"
      refusal={selected.length > 0 ? undefined : { message: "Tick the events to replay." }}
      onclick={() => replayMany(selected, selection.clear)}
    >
      Replay {selected.length || ""} selected
    </Button>
  {/snippet}
  <Tabs label="Status" {tabs} />
  {#if waiting.held.length > 0 && !query.status}
    <Banner tone="warning">
      {count(waiting.heldEvents, "event")} could not be applied.
      <a href="/admin/webhooks?status=held">See why</a>
    </Banner>
  {:else if waiting.held.length > 0 && query.status === "held" && Object.keys(query).length === 1}
    <HeldCauses causes={waiting.held} />
    <h2>Events</h2>
  {/if}
  <div class="row">
    <Filter name="player" label="Player" />
    <Filter name="event_type" label="Type" />
    <Filter name="provider" label="Provider" options={PROVIDER_NAMES} />
    {#if query.status === "held" || query.reason}<Filter
        name="reason"
        label="Cause"
        options={REASONS}
      />{/if}
    {#if query.subscription}<Filter name="subscription" label="Subscription" />{/if}
    {#if query.payment_reference}<Filter name="payment_reference" label="Payment" />{/if}
    {#if query.connection}<Filter name="connection" label="Connection" />{/if}
    <DateFilters />
  </div>
  <PagedTable
    label="Events"
    list={events}
    filters={query}
    columns={[
      "Event",
      "Status",
      "Player or payer",
      { label: "Provider's id", spare: true },
      end("Amount"),
      { label: "Received", end: true, spare: true },
      ACTIONS,
    ]}
    key={(event) => event.id}
    href={(event) => links.webhook(event.id)}
  >
    {#snippet selectAll()}<Tick {selection} />{/snippet}
    {#snippet row(event)}
      <td><Tick {selection} item={event} name={event.event_id} /></td>
      <EventCells {event} />
      <td>
        {#if event.player || !event.payer}<PlayerLink id={event.player} />{:else}{event.payer}{/if}
      </td>
      <td class="spare">
        <Id value={event.payment_reference ?? event.subscription_reference} />
      </td>
      <td class="end">
        {#if event.amount}<Amount value={event.amount} />{/if}
      </td>
      <td class="end muted spare"><Time value={event.received_at} /></td>
      <td class="end">
        {#if needsDecision(event.reason)}<Button
            small
            action="webhook.accept"
            onclick={() => accept(event)}
          >
            Accept
          </Button>{:else if event.status === "held"}
          <Button small action="webhook.replay" onclick={() => replay(event)}>Replay</Button>
        {/if}
      </td>
    {/snippet}
    {#snippet empty()}
      <Empty title="No webhooks yet" icon={Webhook}>
        Deliveries appear here once a <a href="/admin/providers">provider is connected</a>.
      </Empty>
    {/snippet}
  </PagedTable>
</Page>

<style>
  h2 {
    margin-top: 14px;
  }
</style>
