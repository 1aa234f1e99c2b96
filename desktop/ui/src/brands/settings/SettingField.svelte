<!-- The control for one setting, or for a group or list of them. -->
<script lang="ts">
  import type { Schemas } from "../../api/types.ts";
  import Button from "../../kit/Button.svelte";
  import Check from "../../kit/Check.svelte";
  import Field from "../../kit/Field.svelte";
  import { labelled } from "../../kit/format.ts";
  import MoneyField from "../../kit/MoneyField.svelte";
  import SelectField from "../../kit/SelectField.svelte";
  import SettingField from "./SettingField.svelte";
  import { blank, type Shape } from "./shape.ts";

  interface Props {
    shape: Shape;
    /** As the server names it in a refusal. */
    path: string;
    value: unknown;
  }

  let { shape, path, value = $bindable() }: Props = $props();

  const field = $derived({ label: shape.title, name: path, hint: shape.hint });
  const items = $derived(value as unknown[]);
  const fields = $derived(value as Record<string, unknown>);
  const set = (next: unknown) => (value = next);
</script>

{#if shape.isNullable}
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
  <Field {...field}>
    {#snippet control(attributes)}
      <input {...attributes} type="number" step="any" required bind:value />
    {/snippet}
  </Field>
{:else if shape.kind === "text"}
  <Field {...field} required={false} bind:value={() => value as string, set} />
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
        <div class="inner stack">
          <SettingField
            shape={{ ...item, title: `No. ${index + 1}` }}
            path="{path}[{index}]"
            bind:value={() => items[index], (next) => set(items.with(index, next))}
          />
          {#if !shape.isFixed}<div>
              <Button small onclick={() => set(items.toSpliced(index, 1))}>Remove</Button>
            </div>{/if}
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
  legend {
    padding: 0 0 8px;
  }
</style>
