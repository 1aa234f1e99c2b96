<script lang="ts">
  import { call, ofPlayer, type Schemas } from "./api.ts";
  import BuyDialog from "./BuyDialog.svelte";
  import Dialog from "./Dialog.svelte";
  import { day, money } from "./format.ts";
  import { type Own, session } from "./session.svelte.ts";
  import SwitchDialog from "./SwitchDialog.svelte";
  import { isRenewing, trouble, until } from "./wording.ts";

  const { holding, player, billing }: Own & { holding: Schemas["Holding"] } = $props();

  let open = $state<"cancel" | "renew" | "switch">();
  const onclose = () => (open = undefined);

  const problem = $derived(trouble(holding));
  const isSold = $derived(
    holding.kind !== "granted" && holding.period !== "once" && billing.providers.length > 0,
  );
  /** A better plan that renews has taken its place, as after an upgrade. */
  const isReplaced = $derived(
    !isRenewing(holding) &&
      holding.tier !== player.entitlement.tier &&
      billing.holdings.some(
        (it) => it.tier === player.entitlement.tier && it.paid_through === holding.paid_through,
      ),
  );
  const others = $derived(
    billing.offers.filter(
      (it) =>
        it.product === holding.product &&
        it.period !== "once" &&
        it.code !== (holding.next_plan ?? holding.plan),
    ),
  );

  async function cancel() {
    await call("POST", ofPlayer(player.id, `/subscriptions/${holding.id}/cancel`), {});
    await session.changed("Your subscription was cancelled.");
  }
</script>

<article class="card stack" aria-label={holding.plan_name}>
  <h3>{holding.plan_name}{holding.kind === "granted" ? ", as a gift" : ""}</h3>
  <p>{until(holding)}</p>
  {#if problem}
    <p class="trouble">{problem}</p>
  {:else if holding.next_charge}
    <p>
      Next charge: {money(holding.next_charge.amount)} on {day(
        holding.next_charge.at,
      )}{holding.next_plan_name ? `, for ${holding.next_plan_name}` : ""}
    </p>
  {:else if holding.active && isSold}
    <p class="muted">
      {isReplaced ? "Your better plan has taken its place." : "It does not renew by itself."}
    </p>
  {/if}
  {#if isRenewing(holding) || (isSold && !isReplaced)}
    <div class="buttons">
      {#if isSold && holding.active && others.length > 0}
        <button onclick={() => (open = "switch")}>Change plan</button>
      {/if}
      {#if isRenewing(holding)}
        <button onclick={() => (open = "cancel")}>Cancel subscription</button>
      {:else}
        <button class="primary" onclick={() => (open = "renew")}>Renew</button>
      {/if}
    </div>
  {/if}
</article>

{#if open === "cancel"}
  <Dialog
    title="Cancel your subscription?"
    submitLabel="Cancel subscription"
    onsubmit={cancel}
    {onclose}
  >
    <p>You will not be charged again, and you keep what you have paid for.</p>
  </Dialog>
{:else if open === "renew"}
  <BuyDialog
    title="Renew {holding.plan_name}"
    code={holding.plan}
    period={holding.period}
    usual={holding.provider}
    {player}
    {billing}
    {onclose}
  />
{:else if open === "switch"}
  <SwitchDialog
    {holding}
    {others}
    player={player.id}
    providers={billing.providers}
    currency={billing.currency}
    {onclose}
  />
{/if}
