<!-- What a payment put into a wallet, if its plan does that. -->
<script lang="ts">
  import { call } from "../api/client.ts";
  import { Problem } from "../api/problem.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { isZero, moneyText } from "../kit/format.ts";
  import Loaded from "../kit/Loaded.svelte";

  const { payment }: { payment: string } = $props();

  const resource = new Resource(() =>
    call("credit.view", { path: { payment } }).catch((error: unknown) => {
      if (Problem.of(error).code === "not_found") return null;
      throw error;
    }),
  );

  function settle() {
    confirm({
      title: "Settle this credit?",
      consequence:
        "What the wallet holds by now is taken, up to what is owed. The rest is written off.",
      submitLabel: "Settle",
      operation: "credit.settle",
      input: (reason) => ({ path: { payment }, body: { reason } }),
      done: "The credit was settled.",
    });
  }
</script>

<Loaded {resource}>
  {#snippet children(credit)}
    {#if credit?.is_owed}
      <Banner tone="warning" title="Its credit was spent">
        The payment went back, and the wallet {credit.wallet} was {moneyText(credit.given)} short.
        {#snippet actions()}<Button action="credit.settle" onclick={settle}>
            Settle
          </Button>{/snippet}
      </Banner>
    {:else if credit}
      <p class="muted">
        It bought {moneyText(credit.amount)} for the wallet {credit.wallet}{isZero(credit.given)
          ? ", which were taken back"
          : ""}.
      </p>
    {/if}
  {/snippet}
</Loaded>
