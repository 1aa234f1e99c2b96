<script lang="ts">
  import { untrack } from "svelte";

  import { wholeNumber } from "../catalogue/benefits.ts";
  import PlanField from "../catalogue/PlanField.svelte";
  import Field from "../kit/Field.svelte";
  import { DAY } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";

  const preset: { player?: string } = $props();

  const form = $state({ player: untrack(() => preset.player ?? ""), plan: "", reason: "" });
  let lastDay = $state("");
  let days = $state("");
  const until = () => (lastDay ? new Date(Date.parse(lastDay) + DAY).toISOString() : undefined);
</script>

<FormDialog
  title="Grant a subscription"
  submitLabel="Grant"
  operation="grant.issue"
  input={() => ({ body: { ...form, until: until(), days: wholeNumber(days) } })}
  done="The subscription was granted."
>
  <Field label="Player" name="player" hint="The app's id for them." bind:value={form.player} />
  <PlanField bind:value={form.plan} />
  <Field
    label="Days"
    name="days"
    type="number"
    min="1"
    optional
    hint="They follow the time that the player has."
    bind:value={days}
  />
  <Field
    label="Last day"
    name="until"
    type="date"
    optional
    hint="In UTC, and in place of days. With neither, it lasts until it is revoked."
    bind:value={lastDay}
  />
  <ReasonField bind:value={form.reason} />
</FormDialog>
