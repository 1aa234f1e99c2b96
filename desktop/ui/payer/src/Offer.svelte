<script lang="ts">
  import type { Schemas } from "./api.ts";
  import BuyDialog from "./BuyDialog.svelte";
  import { money } from "./format.ts";
  import type { Own } from "./session.svelte.ts";
  import { rate } from "./wording.ts";

  const { offer, player, billing }: Own & { offer: Schemas["PlanOffer"] } = $props();

  let isOpen = $state(false);
</script>

<article class="card stack" aria-label="{offer.name}, on sale">
  {#if offer.image_url}<img src={offer.image_url} alt="" loading="lazy" />{/if}
  <h3>{offer.name}</h3>
  <p class="amount">
    {#if offer.discount}<s class="muted">{money(offer.price)}</s>{/if}
    {rate(offer.discount?.price ?? offer.price, offer.period)}
  </p>
  {#if offer.description}<p class="muted text">{offer.description}</p>{/if}
  {#if offer.credit}
    <p>
      Gives {money(offer.credit.amount)}
      {offer.credit.wallet}{offer.period === "once" ? "" : " with each payment"}.
    </p>
  {/if}
  {#if offer.already_subscribed}
    <p class="muted">Your subscription already gives you this.</p>
  {:else}
    <button class="primary" onclick={() => (isOpen = true)}>Buy</button>
  {/if}
</article>

{#if isOpen}
  <BuyDialog
    title="Buy {offer.name}"
    code={offer.code}
    period={offer.period}
    {player}
    {billing}
    onclose={() => (isOpen = false)}
  />
{/if}

<style>
  img {
    width: 100%;
    max-height: 10rem;
    border-radius: 8px;
    object-fit: cover;
  }
</style>
