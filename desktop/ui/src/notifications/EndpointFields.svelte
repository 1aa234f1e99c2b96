<script lang="ts" module>
  import type { Schemas } from "../api/types.ts";

  export interface Draft {
    url: string;
    description: string;
    types: Schemas["MessageType"][];
  }
</script>

<script lang="ts">
  import Field from "../kit/Field.svelte";
  import { MESSAGE_TYPES } from "./endpoints.ts";

  let { draft = $bindable() }: { draft: Draft } = $props();
</script>

<Field
  label="Address"
  name="url"
  type="url"
  placeholder="https://game.example.com/bursar"
  bind:value={draft.url}
/>
<Field label="Description" name="description" optional bind:value={draft.description} />
<fieldset>
  <legend>Messages <span class="muted small">With none ticked, it gets all of them.</span></legend>
  {#each Object.entries(MESSAGE_TYPES) as [type, meaning] (type)}
    <label>
      <input type="checkbox" value={type} bind:group={draft.types} />
      <code>{type}</code> <span class="muted small">{meaning}</span>
    </label>
  {/each}
</fieldset>

<style>
  fieldset {
    display: grid;
    gap: 6px;
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0 0 6px;
    font-weight: 500;
  }

  label {
    display: flex;
    align-items: center;
    gap: 8px;
    font-weight: normal;
  }
</style>
