<!-- Creates a player, or edits the one that it is given. -->
<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import Field from "../kit/Field.svelte";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import { links } from "../shell/links.ts";
  import { parts } from "../shell/parts.svelte.ts";
  import { router } from "../shell/router.svelte.ts";

  const props: { player?: Schemas["PlayerDetailWithPermissions"] } = $props();

  const player = untrack(() => props.player);
  const form = $state({
    id: "",
    name: player?.name ?? "",
    email: player?.email ?? "",
    phone: player?.phone ?? "",
    level: String(player?.consciousness_level ?? 1),
  });
  const fields = () => ({
    name: optional(form.name) ?? null,
    email: optional(form.email) ?? null,
    phone: optional(form.phone) ?? null,
    consciousness_level: Number(form.level),
  });
</script>

{#snippet profile()}
  <Field label="Name" name="name" optional bind:value={form.name} />
  <Field
    label="E-mail"
    name="email"
    type="email"
    optional
    hint={player && "Changing it unlinks their own account."}
    bind:value={form.email}
  />
  <Field label="Phone" name="phone" type="tel" optional bind:value={form.phone} />
  {#if parts.uses("aria")}<Field
      label="Consciousness level"
      name="consciousness_level"
      type="number"
      min={1}
      max={5}
      bind:value={form.level}
    />{/if}
{/snippet}

{#if player}
  <FormDialog
    title="Edit player"
    submitLabel="Save"
    operation="player.edit"
    input={() => ({ path: { player: player.id }, body: fields() })}
    done="The player was saved."
  >
    {@render profile()}
  </FormDialog>
{:else}
  <FormDialog
    title="New player"
    submitLabel="Create player"
    operation="player.create"
    input={() => ({ body: { id: form.id.trim(), ...fields() } })}
    done={({ id }) => router.go(links.player(id))}
  >
    <Field label="Id" name="id" hint="The id that your app knows them by." bind:value={form.id} />
    {@render profile()}
  </FormDialog>
{/if}
