<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import PlanField from "../catalogue/PlanField.svelte";
  import Check from "../kit/Check.svelte";
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import { arrivedText } from "./wording.ts";

  interface Props {
    event: Schemas["EventDetailWithCluesWithPermissions"];
    done: (receipt: Schemas["Receipt"]) => void;
  }

  const { event, done }: Props = $props();

  const form = $state({
    player: untrack(() => event.player ?? ""),
    accept: untrack(() => event.reason === "wrong_amount"),
    reason: "",
  });
  let plan = $state("");
</script>

<FormDialog
  title="Assign this payment"
  submitLabel="Assign"
  operation="webhook.assign"
  input={() => ({ path: { webhook: event.id }, body: { ...form, plan: plan || undefined } })}
  {done}
>
  {#if event.amounts}<p><strong>{arrivedText(event.amounts)}.</strong></p>{/if}
  <Field label="Player" name="player" hint="The app's id for them." bind:value={form.player} />
  {#if event.reason === "wrong_amount"}
    <PlanField bind:value={plan} />
    <p>The payment buys one whole period of this plan, whatever its price.</p>
  {:else if event.subscription}
    <p>The player gets this subscription, with all of its payments.</p>
  {:else}
    <PlanField bind:value={plan} />
    <Check
      label="Accept it even if it is late, partly paid or not the plan's price"
      bind:checked={form.accept}
    />
  {/if}
  <ReasonField bind:value={form.reason} />
</FormDialog>
