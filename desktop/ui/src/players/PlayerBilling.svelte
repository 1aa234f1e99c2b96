<!-- Did this player pay, and if not, why? -->
<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import PaymentsTable from "../billing/PaymentsTable.svelte";
  import PlayerTimeline from "../billing/PlayerTimeline.svelte";
  import SubscriptionCells, { SUBSCRIPTION_COLUMNS } from "../billing/SubscriptionCells.svelte";
  import CheckoutsTable from "../checkouts/CheckoutsTable.svelte";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Banner from "../kit/Banner.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Section from "../kit/Section.svelte";
  import Table from "../kit/Table.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { links } from "../shell/links.ts";
  import EventCells from "../webhooks/EventCells.svelte";
  import HeldBanner from "../webhooks/HeldBanner.svelte";
  import { playerVerdict } from "./verdict.ts";

  /** A player whose only payment is held has no record yet. */
  const { id, player }: { id: string; player?: Schemas["PlayerDetailWithPermissions"] } = $props();

  const payments = new PagedList("payment.list", () => ({ query: { player: id } }));
  const events = new PagedList("webhook.list", () => ({ query: { player: id } }));
  const held = $derived(events.items.find((event) => event.reason));
  const subscriptions = $derived(player?.entitlement.subscriptions ?? []);
  const verdict = $derived(playerVerdict(player?.entitlement, payments.items));
  const isShutOut = $derived(
    player?.deleted_at ?? player?.entitlement.suspension?.kind === "platform",
  );
</script>

<HeldBanner events={events.items} />
{#if !isShutOut && (subscriptions.length > 0 || !held)}
  <Banner tone={verdict.tone} title={verdict.title}>{verdict.explanation}</Banner>
{/if}
{#if subscriptions.length > 0}
  <Section title="Subscriptions">
    <Table
      label="Subscriptions"
      columns={SUBSCRIPTION_COLUMNS}
      items={subscriptions}
      key={(it) => it.id}
      href={(it) => links.subscription(it.id)}
    >
      {#snippet row(subscription)}<SubscriptionCells {subscription} />{/snippet}
    </Table>
  </Section>
  <Section title="Time"><PlayerTimeline player={id} /></Section>
{/if}
<Section title="Payments">
  <PaymentsTable list={payments} ofOnePlayer>
    {#snippet empty()}<p class="muted">No payment has been recorded.</p>{/snippet}
  </PaymentsTable>
</Section>
<Section title="Checkouts"><CheckoutsTable player={id} /></Section>
<Section title="Events">
  <PagedTable
    label="Events"
    list={events}
    columns={["Event", "Status", "Provider", end("Received")]}
    key={(event) => event.id}
    href={(event) => links.webhook(event.id)}
  >
    {#snippet row(event)}
      <EventCells {event} />
      <td>{PROVIDER_NAMES[event.provider]}</td>
      <td class="end muted"><Time value={event.received_at} /></td>
    {/snippet}
    {#snippet empty()}
      <p class="muted">
        No provider has named this player. A payment made without their id would be among the
        <a href="/admin/webhooks?status=held">held events</a>.
      </p>
    {/snippet}
  </PagedTable>
</Section>
