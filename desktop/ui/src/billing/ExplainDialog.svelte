<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import PlanField from "../catalogue/PlanField.svelte";
  import { moneyText } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import { toast } from "../kit/toasts.svelte.ts";

  const { payment }: { payment: Schemas["Payment"] } = $props();

  let plan = $state(untrack(() => payment.plan ?? ""));
  let reason = $state("");
</script>

<FormDialog
  title="Count this payment as a period"
  submitLabel="Count it"
  operation="payment.explain"
  input={() => ({ path: { payment: payment.id }, body: { plan, reason } })}
  done={() => {
    toast("The payment has bought its period.");
  }}
>
  <p>The {moneyText(payment.amount)} buys one whole period of this plan, whatever its price.</p>
  <PlanField bind:value={plan} />
  <ReasonField bind:value={reason} />
</FormDialog>
