<script lang="ts">
  import { wholeNumber } from "../catalogue/benefits.ts";
  import Check from "../kit/Check.svelte";
  import Field from "../kit/Field.svelte";
  import { DAY, optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import SelectField from "../kit/SelectField.svelte";

  const form = $state({
    isSale: false,
    code: "",
    name: "",
    kind: "percent",
    off: "",
    currency: "USD",
    lasts: "once",
    periods: "3",
    plans: "",
    firstDay: "",
    lastDay: "",
    inAll: "",
    each: "1",
    isForFirstPurchases: false,
  });

  const dayAsTime = (day: string, shift = 0) =>
    day ? new Date(Date.parse(day) + shift).toISOString() : undefined;

  const body = () => ({
    code: form.isSale ? undefined : form.code.trim(),
    name: optional(form.name),
    ...(form.kind === "percent"
      ? { percent_off: Number(form.off) }
      : { amount_off: { amount: form.off.trim(), currency: form.currency.toUpperCase() } }),
    periods: form.lasts === "periods" ? Number(form.periods) : undefined,
    for_ever: form.lasts === "for_ever",
    plans: form.plans.split(/[\s,]+/).filter(Boolean),
    starts_at: dayAsTime(form.firstDay),
    ends_at: dayAsTime(form.lastDay, DAY),
    max_redemptions: wholeNumber(form.inAll),
    max_per_player: wholeNumber(form.each),
    first_purchase_only: form.isForFirstPurchases,
  });
</script>

<FormDialog
  wide
  title="New coupon"
  submitLabel="Create coupon"
  operation="coupon.create"
  input={() => ({ body: body() })}
  done="The coupon was created."
>
  <Check label="A sale" hint="Every checkout gets it, with no code." bind:checked={form.isSale} />
  <div class="side-by-side">
    {#if !form.isSale}<Field label="Code" name="code" bind:value={form.code} />{/if}
    <Field label="Name" name="name" optional hint="The payer may see it." bind:value={form.name} />
  </div>
  <div class="side-by-side">
    <SelectField
      label="Takes off"
      name="kind"
      options={{ percent: "A percentage", amount: "An amount" }}
      bind:value={form.kind}
    />
    {#if form.kind === "percent"}
      <Field
        label="Percent"
        name="percent_off"
        type="number"
        min="1"
        max="99"
        bind:value={form.off}
      />
    {:else}
      <Field label="Amount" name="amount_off" inputmode="decimal" bind:value={form.off} />
      <Field
        label="Currency"
        name="currency"
        minlength={3}
        maxlength={4}
        bind:value={form.currency}
      />
    {/if}
  </div>
  <div class="side-by-side">
    <SelectField
      label="Lasts"
      name="for_ever"
      options={{ once: "One payment", periods: "Several payments", for_ever: "For ever" }}
      bind:value={form.lasts}
    />
    {#if form.lasts === "periods"}<Field
        label="Payments"
        name="periods"
        type="number"
        min="1"
        bind:value={form.periods}
      />{/if}
    <Field
      label="Plans"
      name="plans"
      optional
      hint="Their codes, or none for all."
      bind:value={form.plans}
    />
  </div>
  <div class="side-by-side">
    <Field
      label="First day"
      name="starts_at"
      type="date"
      optional
      hint="In UTC."
      bind:value={form.firstDay}
    />
    <Field label="Last day" name="ends_at" type="date" optional bind:value={form.lastDay} />
  </div>
  <div class="side-by-side">
    <Field
      label="Uses in all"
      name="max_redemptions"
      type="number"
      min="1"
      optional
      bind:value={form.inAll}
    />
    <Field
      label="Uses for each player"
      name="max_per_player"
      type="number"
      min="1"
      optional
      bind:value={form.each}
    />
  </div>
  <Check label="First purchases only" bind:checked={form.isForFirstPurchases} />
</FormDialog>
