<script lang="ts">
  import Field from "../kit/Field.svelte";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";

  const { player }: { player: string } = $props();

  const form = $state({ faction: "", change: "", note: "" });
</script>

<FormDialog
  title="Adjust reputation"
  submitLabel="Adjust"
  operation="player.adjust_reputation"
  input={() => ({
    path: { player },
    body: { faction: optional(form.faction), change: Number(form.change), note: form.note },
  })}
  done="The reputation was adjusted."
>
  <Field
    label="Change"
    name="change"
    type="number"
    hint="Negative to lower it."
    bind:value={form.change}
  />
  <Field
    label="Faction"
    name="faction"
    optional
    hint="Without one, it is their personal reputation."
    bind:value={form.faction}
  />
  <Field label="Note" name="note" hint="Kept in the audit log." bind:value={form.note} />
</FormDialog>
