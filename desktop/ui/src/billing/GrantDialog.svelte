<script lang="ts">
  import { untrack } from "svelte";

  import PlanField from "../catalogue/PlanField.svelte";
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import SelectField from "../kit/SelectField.svelte";

  const preset: { player?: string } = $props();

  const form = $state({ player: untrack(() => preset.player ?? ""), plan: "", reason: "" });
  const LENGTHS: Record<string, string> = {
    "7": "One week",
    "30": "One month (30 days)",
    "90": "Three months (90 days)",
    "365": "One year (365 days)",
    days: "A number of days",
    until: "Up to a last day",
    ever: "For ever, or until it is revoked",
  };

  let length = $state("");
  let lastDay = $state("");
  let days = $state("");

  function extent() {
    // The end of that day where the reader is, which is also where dates are shown.
    if (length === "until") return { until: new Date(`${lastDay}T23:59:59.999`).toISOString() };
    return length === "ever" ? {} : { days: Number(length === "days" ? days : length) };
  }
</script>

<FormDialog
  title="Grant a subscription"
  submitLabel="Grant"
  operation="grant.issue"
  input={() => ({ body: { ...form, ...extent() } })}
  done="The subscription was granted."
>
  <Field label="Player" name="player" hint="The app's id for them." bind:value={form.player} />
  <PlanField bind:value={form.plan} />
  <SelectField
    label="Length"
    name="length"
    hint="A length follows the time that the player has."
    options={LENGTHS}
    bind:value={length}
  />
  {#if length === "days"}
    <Field label="Days" name="days" type="number" min="1" bind:value={days} />
  {:else if length === "until"}
    <Field
      label="Last day"
      name="until"
      type="date"
      max="9998-12-31"
      hint="In your time zone."
      bind:value={lastDay}
    />
  {/if}
  <ReasonField bind:value={form.reason} />
</FormDialog>
