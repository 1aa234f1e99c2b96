<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import { arrivedText } from "./wording.ts";

  interface Props {
    event: Schemas["EventDetailWithCluesWithPermissions"];
    done: (receipt: Schemas["Receipt"]) => void;
  }

  const { event, done }: Props = $props();

  /** The currency in which the operator must state the amount, if the provider does not. */
  const currency = $derived(event.amounts?.received ? undefined : event.amounts?.asked.currency);
  let amount = $state("");
  let reason = $state("");
</script>

<FormDialog
  title="Accept this payment?"
  submitLabel="Accept payment"
  operation="webhook.accept"
  input={() => ({
    path: { webhook: event.id },
    body: { reason, amount: currency ? { amount: amount.trim(), currency } : undefined },
  })}
  {done}
>
  {#if event.amounts}
    <p><strong>{arrivedText(event.amounts)}.</strong></p>
  {:else if event.provider !== "paypal"}
    <p>Replay the event first, to see or state how much arrived.</p>
  {/if}
  <p>
    {event.player ?? "The player"} gets what the invoice was for, as if it had been paid in full and on
    time. Only what arrived is booked, or goes into a deposit.
  </p>
  {#if currency}
    <Field
      label="Amount that arrived, in {currency}"
      name="amount"
      inputmode="decimal"
      hint="The provider does not tell Bursar. Look it up there."
      bind:value={amount}
    />
  {/if}
  <ReasonField bind:value={reason} />
</FormDialog>
