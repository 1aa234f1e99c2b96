<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import Field from "../kit/Field.svelte";
  import { moneyText } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import MoneyField from "../kit/MoneyField.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import { toast } from "../kit/toasts.svelte.ts";

  const { player, wallets }: { player: string; wallets: Schemas["Wallet"][] } = $props();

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
  operation="balance.adjust"
  input={() => ({ path: { player }, body })}
  {done}
>
  <MoneyField
    label="Amount"
    name="amount"
    hint="Negative to take money away."
    bind:value={body.amount}
  />
  <Field label="Wallet" name="wallet" bind:value={body.wallet} />
  <ReasonField bind:value={body.reason} />
</FormDialog>
