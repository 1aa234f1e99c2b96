<script lang="ts">
  import Button from "../../kit/Button.svelte";
  import { dialogs } from "../../kit/dialogs.svelte.ts";
  import Fact from "../../kit/Fact.svelte";
  import Facts from "../../kit/Facts.svelte";
  import Section from "../../kit/Section.svelte";
  import Table from "../../kit/Table.svelte";
  import SectionDialog from "./SectionDialog.svelte";
  import { type Fields, type Shape, valueText } from "./shape.ts";

  const { section, current }: { section: Shape; current: Fields } = $props();

  const rowsOf = ({ kind, parts, name }: Shape) =>
    kind === "list" && parts[0]?.kind === "group" ? (current[name] as Fields[]) : [];
  const tables = $derived(section.parts.filter((part) => rowsOf(part).length > 0));
  const facts = $derived(section.parts.filter((part) => !tables.includes(part)));
</script>

<Section title={section.title}>
  {#snippet actions()}
    <Button
      small
      action="settings.edit"
      aria-label="Edit: {section.title}"
      onclick={() => dialogs.open(SectionDialog, { section, current })}
    >
      Edit
    </Button>
  {/snippet}
  {#if section.hint}<p class="muted">{section.hint}</p>{/if}
  {#if facts.length > 0}
    <Facts>
      {#each facts as part (part.name)}
        <Fact label={part.title}>
          <span class:muted={current[part.name] === null}>
            {valueText(part, current[part.name])}
          </span>
        </Fact>
      {/each}
    </Facts>
  {/if}
  {#each tables as table (table.name)}
    {@const columns = table.parts[0]?.parts ?? []}
    {#if tables.length > 1}<h3>{table.title}</h3>{/if}
    <Table
      label={table.title}
      columns={columns.map((it) => it.title)}
      items={[...rowsOf(table).entries()]}
      key={([place]) => place}
    >
      {#snippet row([, fields])}
        {#each columns as column (column.name)}<td class:muted={fields[column.name] === null}>
            {valueText(column, fields[column.name])}
          </td>{/each}
      {/snippet}
    </Table>
  {/each}
</Section>
