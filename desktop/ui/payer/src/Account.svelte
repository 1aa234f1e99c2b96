<script lang="ts">
  import { money, words } from "./format.ts";
  import Gift from "./Gift.svelte";
  import Holding from "./Holding.svelte";
  import Offer from "./Offer.svelte";
  import Payments from "./Payments.svelte";
  import Receipts from "./Receipts.svelte";
  import Region from "./Region.svelte";
  import { type Own, session } from "./session.svelte.ts";
  import { isRenewing } from "./wording.ts";

  const { player, billing }: Own = $props();

  const { suspension } = $derived(player.entitlement);
  const isBarred = $derived(suspension?.kind === "platform");
  const wallets = $derived(
    player.wallets.filter((it) => it.name !== "main" || /[1-9]/.test(it.balance.amount)),
  );

  /** What lasts or renews. With neither, the last that ended, so that it can be renewed. */
  const shown = $derived.by(() => {
    const current = billing.holdings.filter((it) => it.active || isRenewing(it));
    const ended = billing.holdings.find((it) => it.paid_through && it.period !== "once");
    return current.some((it) => it.period !== "once") || !ended ? current : [...current, ended];
  });
</script>

<div role="status" class={{ notice: session.notice }} hidden={!session.notice}>
  {session.notice}
</div>
{#if suspension}<p class="trouble text">You are suspended: {suspension.reason}</p>{/if}

<section class="stack" aria-labelledby="yours">
  <div class="spread">
    <h2 id="yours">What you have</h2>
    <span class="muted">{player.name ?? player.id}</span>
  </div>
  {#each shown as holding (holding.id)}
    <Holding {holding} {player} {billing} />
  {:else}
    <p class="muted">You have no plan.</p>
  {/each}
  {#each wallets as { name, balance } (name + balance.currency)}
    <p class="card spread">
      <span>{name === "main" ? "Balance" : words(name)}</span>
      <span class="amount">{money(balance)}</span>
    </p>
  {/each}
</section>

{#if !isBarred}
  {#each player.regions as region (region.id)}<Region {region} reader={player.id} />{/each}
  {#if billing.providers.length > 0 && billing.offers.length > 0}
    <section class="stack" aria-labelledby="shop">
      <h2 id="shop">Shop</h2>
      {#each billing.offers as offer (offer.code)}<Offer {offer} {player} {billing} />{/each}
    </section>
  {/if}
  {#if billing.takes_codes}<Gift player={player.id} />{/if}
{/if}
<Payments {player} />
<Receipts {player} />
