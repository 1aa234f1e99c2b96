<script lang="ts">
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";

  const { region }: { region: string } = $props();

  const body = $state({ to: "", reason: "" });
</script>

<FormDialog
  title="Transfer this region"
  submitLabel="Transfer"
  operation="region.transfer"
  input={() => ({ path: { region }, body })}
  done="The region has its new owner."
>
  <p>
    What was paid for it lasts. After that, its new owner needs a subscription. The old owner's is
    not cancelled.
  </p>
  <Field label="New owner" name="to" hint="A player's id." bind:value={body.to} />
  <ReasonField bind:value={body.reason} />
</FormDialog>
