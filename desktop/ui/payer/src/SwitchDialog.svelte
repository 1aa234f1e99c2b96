<script lang="ts">
  import { untrack } from "svelte";

  import { call, ofPlayer, type Schemas } from "./api.ts";
  import Dialog from "./Dialog.svelte";
  import { day, money } from "./format.ts";
  import Problem from "./Problem.svelte";
  import ProviderChoice from "./ProviderChoice.svelte";
  import { session } from "./session.svelte.ts";
  import { isRenewing, PROVIDERS, rate } from "./wording.ts";
  import { Asked } from "./work.svelte.ts";

  interface Props {
    holding: Schemas["Holding"];
    others: Schemas["PlanOffer"][];
    player: string;
    providers: Schemas["Provider"][];
    currency: string | null;
    onclose: () => void;
  }

  const { holding, others, player, providers, currency, onclose }: Props = $props();

  const path = untrack(() => ofPlayer(player, `/subscriptions/${holding.id}/switch`));
  let plan = $state("");
  let provider = $state(
    untrack(() =>
      isRenewing(holding) || providers.includes(holding.provider)
        ? holding.provider
        : (providers[0] ?? "paypal"),
    ),
  );

  const chosen = $derived(others.find((it) => it.code === plan));
  const priceOf = ({ price, other_prices }: Schemas["PlanOffer"]) =>
    other_prices.find((it) => it.currency === (holding.next_charge?.amount.currency ?? currency)) ??
    price;

  const quote = new Asked<Schemas["SwitchQuote"]>();
  const ask = (body: object) => quote.ask(() => call("POST", `${path}-quote`, body));
  $effect(() => void (plan && ask({ plan, provider })));

  async function start() {
    try {
      const body = { plan, provider, expected_price: quote.value?.due_now };
      const { url } = await call<Schemas["SwitchStarted"]>("POST", path, body);
      if (url) session.leaveToPay(url);
      else await session.changed("Your plan changes with the next payment.");
    } catch (error) {
      await ask({ plan, provider });
      throw error;
    }
  }
</script>

<Dialog
  title="Change from {holding.plan_name}"
  submitLabel="Go to {PROVIDERS[provider].name}"
  isReady={!!quote.value}
  onsubmit={start}
  {onclose}
>
  <fieldset>
    <legend>New plan</legend>
    {#each others as offer (offer.code)}
      <label class="choice">
        <input type="radio" name="plan" value={offer.code} bind:group={plan} />
        {offer.name}, {rate(priceOf(offer), offer.period)}
      </label>
    {/each}
  </fieldset>
  {#if !isRenewing(holding)}<ProviderChoice {providers} bind:value={provider} />{/if}
  <Problem text={quote.problem} />
  <div aria-live="polite" aria-busy={!!plan && !quote.value && !quote.problem}>
    {#if quote.value && chosen}
      {@const { due_now, covers_until, next_charge } = quote.value}
      {#if covers_until}
        <p class="amount">You pay {money(due_now)} now.</p>
        <p>
          That is the difference until {day(covers_until)}. {chosen.name} starts once it is paid.
        </p>
      {:else}
        <p class="amount">You pay nothing now.</p>
        <p>You keep {holding.plan_name} until the next payment.</p>
      {/if}
      {#if next_charge}<p>
          From {day(next_charge.at)} you pay {rate(next_charge.amount, chosen.period)}.
        </p>{/if}
    {/if}
  </div>
</Dialog>
