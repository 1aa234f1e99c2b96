<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import Field from "../kit/Field.svelte";
  import { moneyText } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import MoneyField from "../kit/MoneyField.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import { toast } from "../kit/toasts.svelte.ts";

  interface Props {
    holder: { player: string } | { agent: string };
    wallets: Schemas["Wallet"][];
  }

  const { holder, wallets }: Props = $props();

  const currency = untrack(() => wallets[0]?.balance.currency ?? "");
  const body = $state({ wallet: "main", amount: { amount: "", currency }, reason: "" });

  function done({ entries }: Schemas["Movement"]) {
    const own = entries.find(({ holder_kind }) => holder_kind !== "brand");
    toast(own ? `The balance is now ${moneyText(own.balance)}.` : "The balance was adjusted.");
  }
</script>

<FormDialog
  title="Adjust balance"
  submitLabel="Adjust"
  operation={"agent" in holder ? "balance.adjust_agent" : "balance.adjust"}
  input={() => ({ path: holder, body })}
  {done}
>
  <MoneyField
    label="Amount"
    name="amount"
    hint="Negative to take money away."
    bind:value={body.amount}
  />
  {#if "player" in holder}<Field label="Wallet" name="wallet" bind:value={body.wallet} />{/if}
  <ReasonField bind:value={body.reason} />
</FormDialog>
