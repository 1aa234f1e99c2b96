<!-- Picks one of the brand's plans, by its code. -->
<script lang="ts">
  import { readAll } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Field from "../kit/Field.svelte";
  import SelectField from "../kit/SelectField.svelte";
  import { session } from "../shell/session.svelte.ts";
  import { priceText } from "./pricing.ts";

  let { value = $bindable() }: { value: string } = $props();

  const mayList = session.may("plan.list");
  const plans = new Resource(async () => (mayList ? readAll("plan.list", {}) : []));
  const options = $derived(
    Object.fromEntries(
      plans.value?.map((plan) => [plan.code, `${plan.name}, ${priceText(plan)}`]) ?? [],
    ),
  );
</script>

{#if mayList}
  <SelectField label="Plan" name="plan" hint={plans.problem?.message} {options} bind:value />
{:else}
  <Field
    label="Plan"
    name="plan"
    hint="Its code. A list needs the scope catalogue:read."
    bind:value
  />
{/if}
