<script lang="ts">
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";

  const { player }: { player: string } = $props();

  const body = $state({ confirm: "", reason: "" });
</script>

<FormDialog
  title="Erase this player's personal data?"
  submitLabel="Erase for good"
  danger
  operation="player.erase"
  input={() => ({ path: { player }, body })}
  done="The personal data was erased."
>
  <p>
    Their name, e-mail, phone, logins, conversations, posts and stored webhook bodies go, and so do
    those of accounts merged into this one. Their id, payments and ledger stay. This cannot be
    undone.
  </p>
  <Field
    label="Player's id"
    name="confirm"
    hint="Type {player} to go on."
    bind:value={body.confirm}
  />
  <ReasonField bind:value={body.reason} />
</FormDialog>
