<script lang="ts">
  import { untrack } from "svelte";

  import { readAll } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Field from "../kit/Field.svelte";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import SelectField from "../kit/SelectField.svelte";
  import { bodyOf, draftOf, wholeNumber } from "./benefits.ts";
  import BenefitsFields from "./BenefitsFields.svelte";
  import { offeringBody, offeringOf } from "./offering.ts";
  import OfferingFields from "./OfferingFields.svelte";
  import { PERIODS } from "./pricing.ts";

  type Preset = Partial<
    Record<"product" | "code" | "amount" | "currency" | "trialDays" | "paypalPlan", string>
  >;

  const preset: Preset & { period?: Schemas["Period"] } = $props();

  const products = new Resource(() => readAll("product.list", {}));
  const form = $state({
    product: "",
    code: "",
    name: "",
    amount: "",
    currency: "USD",
    period: "month" as Schemas["Period"],
    trialDays: "",
    paypalPlan: "",
    ...untrack(() => ({ ...preset })),
  });
  let offering = $state(offeringOf());
  let draft = $state(draftOf());

  const body = () => ({
    ...bodyOf(draft),
    ...offeringBody(offering),
    product: form.product,
    code: form.code.trim(),
    name: optional(form.name),
    price: { amount: form.amount.trim(), currency: form.currency.toUpperCase() },
    period: form.period,
    trial_days: wholeNumber(form.trialDays),
    paypal_plan_id: optional(form.paypalPlan),
  });
</script>

<FormDialog
  wide
  title="New plan"
  submitLabel="Create plan"
  operation="plan.create"
  input={() => ({ body: body() })}
  done="The plan was created."
>
  <div class="side-by-side">
    <Field label="Code" name="code" hint="It cannot be changed." bind:value={form.code} />
    <Field label="Name" name="name" optional bind:value={form.name} />
    <SelectField
      label="Product"
      name="product"
      hint={products.problem?.message}
      options={Object.fromEntries(products.value?.map(({ code, name }) => [code, name]) ?? [])}
      bind:value={form.product}
    />
  </div>
  <div class="side-by-side">
    <Field
      label="Price"
      name="price"
      inputmode="decimal"
      placeholder="5.00"
      bind:value={form.amount}
    />
    <Field
      label="Currency"
      name="currency"
      minlength={3}
      maxlength={4}
      bind:value={form.currency}
    />
    <SelectField label="Billed" name="period" options={PERIODS} bind:value={form.period} />
  </div>
  <div class="side-by-side">
    <Field
      label="PayPal plan id"
      name="paypal_plan_id"
      optional
      placeholder="P-…"
      bind:value={form.paypalPlan}
    />
    <Field
      label="Trial days"
      name="trial_days"
      type="number"
      min="0"
      optional
      bind:value={form.trialDays}
    />
  </div>
  <BenefitsFields bind:draft />
  <OfferingFields bind:offering />
</FormDialog>
