<script lang="ts">
  import { ofPlayer, type Schemas } from "./api.ts";
  import { day, isForEver, money, words } from "./format.ts";
  import Problem from "./Problem.svelte";
  import { List } from "./work.svelte.ts";

  const { player }: { player: Schemas["PlayerSummary"] } = $props();

  const list = new List<Schemas["OwnPayment"]>();
  const path = () => ofPlayer(player.id, "/payments");
  // Each reload of the account gives a new `player`, and so reads these again.
  $effect(() => void list.load(path()));

  function title({ plan_name, bought, quantity }: Schemas["OwnPayment"]): string {
    if (!plan_name) return "Deposit";
    if (bought === "upgrade") return `Upgrade to ${plan_name}`;
    if (bought === "set_up_fee") return `Set-up fee for ${plan_name}`;
    return quantity ? `${quantity} × ${plan_name}` : plan_name;
  }
</script>

<section class="stack" aria-labelledby="payments" aria-busy={!list.items && !list.problem}>
  <h2 id="payments">Your payments</h2>
  <Problem text={list.problem} />
  {#each list.items ?? [] as payment (payment.id)}
    {@const { period, status } = payment}
    <article class="card">
      <p class="spread">
        <span>{title(payment)}</span><span class="amount">{money(payment.amount)}</span>
      </p>
      <p class="muted">
        {day(payment.paid_at)}{period && !isForEver(period.ends_at)
          ? `, for the time until ${day(period.ends_at)}`
          : ""}
      </p>
      {#if status === "partially_refunded"}
        <p>{money(payment.refunded)} was refunded.</p>
      {:else if status !== "completed"}
        <p>{words(status)}</p>
      {/if}
    </article>
  {:else}
    {#if list.items}<p class="muted">You have made none.</p>{/if}
  {/each}
  {#if list.cursor}<button onclick={() => list.load(path(), list.cursor)}>
      Show earlier payments
    </button>{/if}
</section>
