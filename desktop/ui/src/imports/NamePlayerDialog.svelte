<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";

  const { id, row }: { id: string; row: Schemas["ImportRow"] } = $props();

  let player = $state(untrack(() => row.suggested_player ?? ""));
</script>

<FormDialog
  title="Whose is {row.subscription_id}?"
  submitLabel="Name the player"
  operation="import.name_players"
  input={() => ({
    path: { import: id },
    body: { rows: [{ row: row.row, player: player.trim() }] },
  })}
  done="The row is being checked again."
>
  <Field label="Player" name="rows" hint="The app's id for them." bind:value={player} />
</FormDialog>
