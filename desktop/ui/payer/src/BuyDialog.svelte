<script lang="ts">
  import { untrack } from "svelte";

  import { call, ofPlayer, type Schemas } from "./api.ts";
  import Dialog from "./Dialog.svelte";
  import { money } from "./format.ts";
  import Problem from "./Problem.svelte";
  import ProviderChoice from "./ProviderChoice.svelte";
  import { type Own, session } from "./session.svelte.ts";
  import { isRenewing, PROVIDERS, terms } from "./wording.ts";
  import { Asked } from "./work.svelte.ts";

  interface Props extends Own {
    title: string;
    code: string;
    period: Schemas["Period"];
    /** The provider that the player paid through before. */
    usual?: Schemas["Provider"];
    onclose: () => void;
  }

  const { title, code, period, usual, player, billing, onclose }: Props = $props();

  const offer = untrack(() => billing.offers.find((it) => it.code === code));
  const prices = offer ? [offer.price, ...offer.other_prices] : [];
  const alsoRenewing = $derived(
    billing.holdings.find(
      (it) => isRenewing(it) && it.product === offer?.product && period !== "once",
    ),
  );

  let provider = $state(
    untrack(() => billing.providers.find((it) => it === usual) ?? billing.providers[0] ?? "paypal"),
  );
  let currency = $state(untrack(() => billing.currency ?? undefined));
  let quantity = $state(1);
  let typed = $state("");
  let coupon = $state("");

  const wanted = $derived({
    plan: code,
    currency: prices.find((it) => it.currency === currency)?.currency,
    quantity,
    coupon: coupon || undefined,
  });
  const quote = new Asked<Schemas["CheckoutQuote"]>();
  const ask = (body: object) =>
    quote.ask(() =>
      call(
        "POST",
        ofPlayer(
          untrack(() => player.id),
          "/quotes",
        ),
        body,
      ),
    );
  $effect(() => void ask(wanted));

  function apply(event: Event) {
    event.preventDefault();
    coupon = typed.trim();
  }

  async function pay() {
    const body = { ...wanted, provider, expected_price: quote.value?.price };
    try {
      session.leaveToPay(
        (await call<Schemas["Checkout"]>("POST", ofPlayer(player.id, "/checkouts"), body)).url,
      );
    } catch (error) {
      // The price may be what has changed.
      await ask(wanted);
      throw error;
    }
  }
</script>

<Dialog
  {title}
  submitLabel="Go to {PROVIDERS[provider].name}"
  isReady={!!quote.value && typed.trim() === coupon}
  onsubmit={pay}
  {onclose}
>
  {#if alsoRenewing}
    <p class="notice">
      You are also paying for {alsoRenewing.plan_name}. To replace that, use its “Change plan”.
    </p>
  {/if}
  <ProviderChoice providers={billing.providers} bind:value={provider} />
  {#if prices.length > 1}
    <label>
      Currency
      <select bind:value={() => wanted.currency ?? offer?.price.currency, (it) => (currency = it)}>
        {#each prices as { currency: option } (option)}<option>{option}</option>{/each}
      </select>
    </label>
  {/if}
  {#if offer?.tier === "free"}
    <label>
      How many <input
        type="number"
        inputmode="numeric"
        min="1"
        max="1000"
        required
        bind:value={quantity}
      />
    </label>
  {/if}
  {#if billing.takes_codes}
    <div class="beside">
      <label>
        Discount code
        <input
          autocomplete="off"
          autocapitalize="characters"
          bind:value={typed}
          onkeydown={(event) => event.key === "Enter" && apply(event)}
        />
      </label>
      <button type="button" onclick={apply}>Apply</button>
    </div>
  {/if}
  <Problem text={quote.problem} />
  <div aria-live="polite" aria-busy={!quote.value && !quote.problem}>
    {#if quote.value?.renewing_terms && provider === "paypal"}
      <p class="amount">You pay {terms(quote.value.renewing_terms)}.</p>
      <p class="muted">It renews until you cancel, which you can do here.</p>
    {:else if quote.value}
      <p class="amount">
        You pay {money(quote.value.price)}{period === "once" ? "" : ` for a ${period}`}.
      </p>
      {#if period !== "once"}<p class="muted">
          It adds to the time that you have, and does not renew.
        </p>{/if}
    {/if}
  </div>
</Dialog>
