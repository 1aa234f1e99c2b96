<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import BrandsField from "../brands/BrandsField.svelte";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import { percentOf, rateOf } from "./rate.ts";
  import RateField from "./RateField.svelte";

  const { agent }: { agent: Schemas["AgentDetail"] } = $props();

  let percent = $derived(percentOf(agent.commission_rate));
  let brands = $derived(agent.brands);
  let reason = $state("");

  /** Only what was touched, so that a colleague's change to the other is not undone. */
  const body = () => ({
    commission_rate: percent === percentOf(agent.commission_rate) ? undefined : rateOf(percent),
    brands: brands === agent.brands ? undefined : brands,
    reason: optional(reason),
  });
</script>

<FormDialog
  title="Edit {agent.name}"
  submitLabel="Save"
  operation="agent.edit"
  input={() => ({ path: { agent: agent.id }, body: body() })}
  done="The agent was saved."
>
  <RateField bind:percent />
  <BrandsField
    hint="Each has its own rate, players and balance. A new one starts at this rate."
    bind:brands
  />
  <ReasonField optional bind:value={reason} />
</FormDialog>
