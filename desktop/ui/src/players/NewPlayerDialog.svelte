<script lang="ts">
  import Field from "../kit/Field.svelte";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import { links } from "../shell/links.ts";
  import { router } from "../shell/router.svelte.ts";

  let id = $state("");
  let name = $state("");
</script>

<FormDialog
  title="New player"
  submitLabel="Create player"
  operation="player.create"
  input={() => ({ body: { id: id.trim(), name: optional(name) } })}
  done={(player) => router.go(links.player(player.id))}
>
  <Field label="Id" name="id" hint="The id that your app knows them by." bind:value={id} />
  <Field label="Name" name="name" optional bind:value={name} />
</FormDialog>
