<!-- The control for one setting, or for a group or list of them. -->
<script lang="ts">
  import type { Schemas } from "../../api/types.ts";
  import ImageField from "../../images/ImageField.svelte";
  import Button from "../../kit/Button.svelte";
  import Check from "../../kit/Check.svelte";
  import Field from "../../kit/Field.svelte";
  import { labelled } from "../../kit/format.ts";
  import MoneyField from "../../kit/MoneyField.svelte";
  import SelectField from "../../kit/SelectField.svelte";
  import SettingField from "./SettingField.svelte";
  import { blank, type Fields, type Shape } from "./shape.ts";

  interface Props {
    shape: Shape;
    /** As the server names it in a refusal. */
    path: string;
    value: unknown;
  }

  let { shape, path, value = $bindable() }: Props = $props();

  const field = $derived({ label: shape.title, name: path, hint: shape.hint });
  const items = $derived(value as unknown[]);
  const fields = $derived(value as Fields);
  const isNullWhenEmpty = $derived(
    shape.isNullable && (shape.kind === "number" || (shape.kind === "text" && !shape.canBeEmpty)),
  );
  const set = (next: unknown) => (value = next);
  const moveUp = (index: number) =>
    set(items.toSpliced(index - 1, 2, items[index], items[index - 1]));
  const unhinted = (parts: Shape[]) => parts.map((part) => ({ ...part, hint: undefined }));
</script>

{#if shape.isNullable && shape.kind === "flag"}
  <SelectField
    {...field}
    options={{ null: "Not set", true: "On", false: "Off" }}
    bind:value={
      () => JSON.stringify(value) as "null" | "true" | "false", (choice) => set(JSON.parse(choice))
    }
  />
{:else if shape.isNullable && !isNullWhenEmpty}
  <Check
    label="Set: {shape.title}"
    hint={shape.hint}
    bind:checked={() => value !== null, (isSet) => set(isSet ? blank(shape) : null)}
  />
  {#if value !== null}
    <div class="inner stack">
      <SettingField shape={{ ...shape, isNullable: false, hint: undefined }} {path} bind:value />
    </div>
  {/if}
{:else if shape.kind === "flag"}
  <Check label={shape.title} hint={shape.hint} bind:checked={() => value === true, set} />
{:else if shape.kind === "money"}
  <MoneyField {...field} bind:value={() => value as Schemas["Money"], set} />
{:else if shape.kind === "choice"}
  <SelectField
    {...field}
    options={labelled(...shape.choices)}
    bind:value={() => value as string, set}
  />
{:else if shape.kind === "number"}
  <Field {...field} optional={isNullWhenEmpty}>
    {#snippet control(attributes)}
      <input {...attributes} type="number" step="any" required={!isNullWhenEmpty} bind:value />
    {/snippet}
  </Field>
{:else if shape.name === "logo_url"}
  <ImageField
    label={shape.title}
    name={path}
    bind:value={() => (value as string | null) ?? "", (url) => set(url || null)}
  />
{:else if shape.kind === "text"}
  <Field
    {...field}
    optional={isNullWhenEmpty}
    required={!isNullWhenEmpty && !shape.canBeEmpty}
    bind:value={
      () => (value as string | null) ?? "", (text) => set(isNullWhenEmpty && !text ? null : text)
    }
  />
{:else if shape.kind === "group"}
  {#each shape.parts as part (part.name)}
    <SettingField
      shape={part}
      path={path ? `${path}.${part.name}` : part.name}
      bind:value={() => fields[part.name], (next) => set({ ...fields, [part.name]: next })}
    />
  {/each}
{:else}
  {#each shape.parts as item (item.name)}
    <fieldset class="stack">
      <legend><strong>{shape.title}</strong> <span class="muted small">{shape.hint}</span></legend>
      {#each items.keys() as index (index)}
        <div class="item inner">
          <SettingField
            shape={{
              ...item,
              title: `No. ${index + 1}`,
              parts: index === 0 ? item.parts : unhinted(item.parts),
            }}
            path="{path}[{index}]"
            bind:value={() => items[index], (next) => set(items.with(index, next))}
          />
          {#if !shape.isFixed}
            <div class="row">
              {#if index > 0}<Button small onclick={() => moveUp(index)}>Move up</Button>{/if}
              <Button small onclick={() => set(items.toSpliced(index, 1))}>Remove</Button>
            </div>
          {/if}
        </div>
      {/each}
      {#if !shape.isFixed}<div>
          <Button small onclick={() => set([...items, blank(item)])}>
            Add to {shape.title.toLowerCase()}
          </Button>
        </div>{/if}
    </fieldset>
  {/each}
{/if}

<style>
  .inner {
    padding-left: 12px;
    border-left: 2px solid var(--line);
  }
  .item {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 8px 12px;
  }
  .item > :global(*) {
    flex: 1 1 120px;
    min-width: 0;
  }
  .item > .row {
    flex-basis: 100%;
  }
  legend {
    padding: 0 0 8px;
  }
</style>
