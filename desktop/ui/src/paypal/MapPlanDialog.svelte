<!-- Ties one of PayPal's plans to one of ours. Whichever of the two is not given is asked for. -->
<script lang="ts">
  import { readAll } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import { priceText } from "../catalogue/pricing.ts";
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import SelectField from "../kit/SelectField.svelte";

  const given: { plan?: string; paypalPlan?: string } = $props();

  let plan = $derived(given.plan ?? "");
  let paypalPlan = $derived(given.paypalPlan ?? "");

  const plans = new Resource(() => readAll("plan.list", {}));
  const options = $derived(
    Object.fromEntries(
      plans.value?.map((plan) => [plan.id, `${plan.name}, ${priceText(plan)}`]) ?? [],
    ),
  );
</script>

<FormDialog
  title="Map a PayPal plan"
  submitLabel="Map plan"
  operation="plan.map_paypal_plan"
  input={() => ({ path: { plan }, body: { paypal_plan_id: paypalPlan.trim() } })}
  done="The plan was mapped. Events that waited for it are being applied."
>
  <p>Subscriptions to this PayPal plan will give what the chosen plan gives.</p>
  <Field
    label="PayPal plan id"
    name="paypal_plan_id"
    placeholder="P-…"
    readonly={Boolean(given.paypalPlan)}
    bind:value={paypalPlan}
  />
  {#if !given.plan}
    <SelectField
      label="Plan"
      name="plan"
      hint={plans.problem?.message}
      {options}
      bind:value={plan}
    />
  {/if}
</FormDialog>
