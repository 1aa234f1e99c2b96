<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { words } from "../kit/format.ts";
  import Status from "../kit/Status.svelte";
  import Table from "../kit/Table.svelte";
  import { ACTIONS } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";

  type Subscription = Schemas["Subscription"];

  const { player, subscriptions }: { player: string; subscriptions: Subscription[] } = $props();

  const isRenewing = ({ kind, status }: Subscription) =>
    kind === "recurring" && !["cancelled", "expired"].includes(status);

  function cancel({ id: subscription }: Subscription) {
    confirm({
      title: "Cancel your subscription?",
      consequence: "You will not be charged again, and you keep what you have paid for.",
      submitLabel: "Cancel subscription",
      reason: "none",
      operation: "subscription.cancel_own",
      input: () => ({ path: { player, subscription } }),
      done: "Your subscription was cancelled.",
    });
  }

  function renew({ id: subscription, provider, kind }: Subscription) {
    const start =
      kind === "recurring"
        ? "A new subscription starts, and is charged, today."
        : "The time is added to what you have.";
    confirm({
      title: "Renew your subscription?",
      consequence: `You will go to ${PROVIDER_NAMES[provider]} to pay. ${start}`,
      submitLabel: `Go to ${PROVIDER_NAMES[provider]}`,
      reason: "none",
      operation: "subscription.renew_own",
      input: () => ({ path: { player, subscription }, body: {} }),
      done: ({ url }) => location.assign(url),
    });
  }
</script>

{#if subscriptions.length > 0}
  <Table
    label="Subscriptions"
    columns={["Plan", "Status", "Paid through", ACTIONS]}
    items={subscriptions}
    key={(it) => it.id}
  >
    {#snippet row(subscription)}
      <td>{words(subscription.plan)}</td>
      <td><Status value={subscription.status} /></td>
      <td><Time asDate value={subscription.paid_through} /></td>
      <td class="end">
        {#if isRenewing(subscription)}
          <Button small onclick={() => cancel(subscription)}>Cancel subscription</Button>
        {:else if subscription.kind !== "granted"}
          <Button small onclick={() => renew(subscription)}>Renew</Button>
        {/if}
      </td>
    {/snippet}
  </Table>
{:else}
  <p class="muted">You have no subscription. You can start one in the game.</p>
{/if}
