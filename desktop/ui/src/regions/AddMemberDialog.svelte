<script lang="ts">
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";

  const { region }: { region: string } = $props();

  let player = $state("");
</script>

<FormDialog
  title="Add a member"
  submitLabel="Add"
  operation="member.add"
  input={() => ({ path: { region }, body: { player: player.trim() } })}
  done="The member was added."
>
  <Field label="Player" name="player" hint="Their id in the game." bind:value={player} />
</FormDialog>
