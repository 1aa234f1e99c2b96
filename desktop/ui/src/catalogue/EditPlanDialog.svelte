<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import { bodyOf, draftOf } from "./benefits.ts";
  import BenefitsFields from "./BenefitsFields.svelte";
  import { offeringBody, offeringOf } from "./offering.ts";
  import OfferingFields from "./OfferingFields.svelte";

  const { plan }: { plan: Schemas["Plan"] } = $props();

  let name = $state(untrack(() => plan.name));
  let amount = $state(untrack(() => plan.price.amount));
  let offering = $state(untrack(() => offeringOf(plan)));
  let draft = $state(untrack(() => draftOf(plan)));
</script>

<FormDialog
  wide
  title="Edit {plan.code}"
  submitLabel="Save plan"
  operation="plan.edit"
  input={() => ({
    path: { plan: plan.id },
    body: {
      name,
      price: { ...plan.price, amount: amount.trim() },
      ...bodyOf(draft),
      ...offeringBody(offering),
    },
  })}
  done="The plan was saved."
>
  <div class="side-by-side">
    <Field label="Name" name="name" bind:value={name} />
    <Field
      label="Price in {plan.price.currency}"
      name="price"
      inputmode="decimal"
      hint="Those whom PayPal renews keep theirs."
      bind:value={amount}
    />
  </div>
  <BenefitsFields bind:draft />
  <OfferingFields bind:offering />
</FormDialog>
