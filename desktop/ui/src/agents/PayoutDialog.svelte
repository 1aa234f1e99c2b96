<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import Field from "../kit/Field.svelte";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import MoneyField from "../kit/MoneyField.svelte";

  const { agent }: { agent: Schemas["AgentDetail"] } = $props();

  const reference = `payout-${crypto.randomUUID()}`;
  let amount = $state(untrack(() => agent.wallets[0]?.balance ?? { amount: "", currency: "" }));
  let note = $state("");
</script>

<FormDialog
  title="Request a payout for {agent.name}"
  submitLabel="Request payout"
  operation="agent.request_withdrawal"
  input={() => ({ path: { agent: agent.id }, body: { amount, reference, note: optional(note) } })}
  done="The payout waits for review, under Withdrawals."
>
  <p>The amount is held from their balance until it has been reviewed and paid.</p>
  <MoneyField label="Amount" name="amount" bind:value={amount} />
  <Field
    label="Note"
    name="note"
    optional
    hint="For whoever pays it, such as where to."
    bind:value={note}
  />
</FormDialog>
