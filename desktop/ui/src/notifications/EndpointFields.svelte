<script lang="ts" module>
  import type { Schemas } from "../api/types.ts";

  export interface Draft {
    format: Schemas["EndpointFormat"];
    url: string;
    description: string;
    types: Schemas["MessageType"][];
  }
</script>

<script lang="ts">
  import CheckList from "../kit/CheckList.svelte";
  import Field from "../kit/Field.svelte";
  import SelectField from "../kit/SelectField.svelte";
  import { CHAT_TYPES, chatAt, FORMATS, MESSAGE_TYPES } from "./endpoints.ts";

  let { draft = $bindable(), isNew = false }: { draft: Draft; isNew?: boolean } = $props();

  const isChat = $derived(draft.format !== "standard");

  function setFormat(format: Draft["format"]) {
    if (format === draft.format) return;
    draft.format = format;
    draft.types = format === "standard" ? [] : ["alert.raised", "alert.resolved"];
  }

  function setUrl(url = "") {
    draft.url = url;
    if (isNew) setFormat(chatAt(url) ?? draft.format);
  }
</script>

{#if isNew}
  <SelectField
    label="Sends to"
    name="format"
    options={FORMATS}
    bind:value={() => draft.format, setFormat}
  />
{/if}
<Field
  label="Address"
  name="url"
  type="url"
  placeholder={isChat ? undefined : "https://game.example.com/bursar"}
  optional={isChat && !isNew}
  hint={isChat
    ? `The channel's webhook. It is a secret, and is never shown again.${isNew ? "" : " Leave it empty to keep it."}`
    : undefined}
  bind:value={() => draft.url, setUrl}
/>
<Field label="Description" name="description" optional bind:value={draft.description} />
{#if isChat}
  <CheckList
    label="Messages"
    hint="With none ticked, it gets alerts."
    options={Object.entries(CHAT_TYPES) as [Schemas["MessageType"], string][]}
    bind:values={draft.types}
  />
{:else}
  <fieldset>
    <legend>
      Messages <span class="muted small">With none ticked, it gets all of them.</span>
    </legend>
    {#each Object.entries(MESSAGE_TYPES) as [type, meaning] (type)}
      <label>
        <input type="checkbox" value={type} bind:group={draft.types} />
        <code>{type}</code> <span class="muted small">{meaning}</span>
      </label>
    {/each}
  </fieldset>
{/if}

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
