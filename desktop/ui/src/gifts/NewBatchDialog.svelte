<script lang="ts">
  import PlanField from "../catalogue/PlanField.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Field from "../kit/Field.svelte";
  import { DAY, optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import IssuedDialog from "./IssuedDialog.svelte";

  const form = $state({ name: "", plan: "", days: "30", count: "10", lastDay: "" });

  const body = () => ({
    name: optional(form.name),
    plan: form.plan,
    days: Number(form.days),
    count: Number(form.count),
    expires_at: form.lastDay ? new Date(Date.parse(form.lastDay) + DAY).toISOString() : undefined,
  });
</script>

<FormDialog
  title="New gift codes"
  submitLabel="Make codes"
  operation="gift.issue"
  input={() => ({ body: body() })}
  done={({ codes }) => {
    dialogs.open(IssuedDialog, { codes });
  }}
>
  <Field label="Name" name="name" optional hint="What they are for." bind:value={form.name} />
  <PlanField bind:value={form.plan} />
  <div class="side-by-side">
    <Field label="Days" name="days" type="number" min="1" bind:value={form.days} />
    <Field label="Codes" name="count" type="number" min="1" max="1000" bind:value={form.count} />
  </div>
  <Field
    label="Last day to redeem"
    name="expires_at"
    type="date"
    optional
    hint="In UTC."
    bind:value={form.lastDay}
  />
</FormDialog>
