<script lang="ts">
  import { call } from "../api/client.ts";
  import { Problem } from "../api/problem.ts";
  import { PagedList, Resource } from "../api/resource.svelte.ts";
  import GrantDialog from "../billing/GrantDialog.svelte";
  import PaymentsTable from "../billing/PaymentsTable.svelte";
  import SubscriptionCells, { SUBSCRIPTION_COLUMNS } from "../billing/SubscriptionCells.svelte";
  import CheckoutsTable from "../checkouts/CheckoutsTable.svelte";
  import Badge from "../kit/Badge.svelte";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Chips from "../kit/Chips.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import Id from "../kit/Id.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Record from "../kit/Record.svelte";
  import Section from "../kit/Section.svelte";
  import { end } from "../kit/table.ts";
  import Table from "../kit/Table.svelte";
  import Time from "../kit/Time.svelte";
  import { PROVIDERS } from "../providers/names.ts";
  import { links } from "../shell/links.ts";
  import EventCells from "../webhooks/EventCells.svelte";
  import { HOLDS } from "../webhooks/wording.ts";
  import { playerVerdict } from "./verdict.ts";

  const { id }: { id: string } = $props();

  // A player whose only payment is held has no record yet, but has events that say why.
  const resource = new Resource(async () => {
    try {
      return { player: await call("player.view", { path: { player: id } }) };
    } catch (error) {
      if (Problem.of(error).code !== "not_found") throw error;
      return { player: undefined };
    }
  });
  const payments = new PagedList("payment.list", () => ({ query: { player: id } }));
  const events = new PagedList("webhook.list", () => ({ query: { player: id } }));
  const held = $derived(events.items.find((event) => event.reason));
</script>

<Record {resource} noun="Player" title={({ player }) => player?.name ?? id}>
  {#snippet badges({ player })}
    <Badge tone={player?.entitlement.active ? "good" : "neutral"}>
      {player?.entitlement.active ? "Has access" : "No access"}
    </Badge>
  {/snippet}
  {#snippet actions()}
    <Button action="grant.issue" onclick={() => dialogs.open(GrantDialog, { player: id })}>
      Grant a subscription
    </Button>
  {/snippet}
  {#snippet children({ player })}
    {@const subscriptions = player?.entitlement.subscriptions ?? []}
    {@const verdict = playerVerdict(player?.entitlement, payments.items)}
    {#if held?.reason}
      <Banner
        tone="warning"
        title="An event from {PROVIDERS[held.provider]} is held: {HOLDS[
          held.reason
        ].title.toLowerCase()}"
      >
        {held.detail}
        {HOLDS[held.reason].remedy}
        {#snippet actions()}<a href={links.webhook(held.id)}>Open the event</a>{/snippet}
      </Banner>
    {/if}
    {#if subscriptions.length > 0 || !held}
      <Banner tone={verdict.tone} title={verdict.title}>{verdict.explanation}</Banner>
    {/if}
    {#if player}
      <Facts>
        <Fact label="Id"><Id value={player.id} /></Fact>
        <Fact label="Tier">{player.entitlement.tier}</Fact>
        <Fact label="Features"><Chips values={player.entitlement.features} /></Fact>
        <Fact label="First seen"><Time value={player.created_at} /></Fact>
      </Facts>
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
          <td>{PROVIDERS[event.provider]}</td>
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
  {/snippet}
</Record>
