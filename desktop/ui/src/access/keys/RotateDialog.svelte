<script lang="ts">
  import type { Schemas } from "../../api/types.ts";
  import FormDialog from "../../kit/FormDialog.svelte";
  import ReasonField from "../../kit/ReasonField.svelte";
  import SelectField from "../../kit/SelectField.svelte";
  import { showToken } from "./keys.ts";

  const { key }: { key: Schemas["ApiKey"] } = $props();

  const OVERLAPS = { "0": "At once", "60": "In an hour", "1440": "In a day", "10080": "In a week" };

  let minutes = $state<keyof typeof OVERLAPS>("60");
  let reason = $state("");
</script>

<FormDialog
  title="Rotate {key.name}?"
  submitLabel="Rotate key"
  operation="key.rotate"
  input={() => ({ path: { key: key.id }, body: { overlap_minutes: Number(minutes), reason } })}
  done={showToken}
>
  <p>You get a new token with the same scopes.</p>
  <SelectField
    label="The old token stops working"
    name="overlap_minutes"
    options={OVERLAPS}
    bind:value={minutes}
  />
  <ReasonField bind:value={reason} />
</FormDialog>
