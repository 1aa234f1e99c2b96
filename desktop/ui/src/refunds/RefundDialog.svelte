<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import { partsOf } from "../connections/providers.ts";
  import Field from "../kit/Field.svelte";
  import { moneyText } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import { showOutcome } from "./outcome.ts";

  const { payment }: { payment: Schemas["PaymentDetailWithPermissions"] } = $props();

  const left = untrack(() => payment.refundable);
  let amount = $state(left.amount);
  let reason = $state("");
</script>

<FormDialog
  title="Refund this payment?"
  submitLabel="Refund"
  danger
  operation="refund.request"
  input={() => ({
    path: { payment: payment.id },
    body: { amount: { ...left, amount: amount.trim() }, reason },
  })}
  done={showOutcome}
>
  <p>
    {partsOf(payment.provider).refundLink?.explanation ?? "The money goes back to the payer."}
    Once all of a payment is refunded, what it bought is taken away. This cannot be undone, and cancels
    no subscription.
  </p>
  <Field
    label="Amount in {left.currency}"
    name="amount"
    inputmode="decimal"
    hint="Up to {moneyText(left)}."
    bind:value={amount}
  />
  <ReasonField bind:value={reason} />
</FormDialog>
