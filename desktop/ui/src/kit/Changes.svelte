<!-- Fields before and after. Of a list, only the members that came or went are shown. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import { exactTime, moneyText, words } from "./format.ts";

  const { changes }: { changes: Record<string, Schemas["FieldChange"]> } = $props();

  function text(value: unknown): string {
    if (typeof value === "boolean") return value ? "Yes" : "No";
    if (
      typeof value === "string" &&
      /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value) &&
      Date.parse(value)
    ) {
      return exactTime(value);
    }
    if (typeof value !== "object" || value === null) return String(value);
    if ("amount" in value && "currency" in value) return moneyText(value as Schemas["Money"]);
    return Object.entries(value)
      .map(([name, inner]) => `${name}: ${text(inner)}`)
      .join(", ");
  }

  function lines(value: unknown): string[] {
    return [value ?? []].flat().map(text).filter(Boolean);
  }

  const rows = $derived(
    Object.entries(changes)
      .map(([field, change]) => {
        const [before, after] = [lines(change.before), lines(change.after)];
        const gone = before.filter((line) => !after.includes(line));
        const come = after.filter((line) => !before.includes(line));
        return { field, gone, come, kept: after.length - come.length };
      })
      .filter(({ gone, come }) => gone.length + come.length > 0),
  );
</script>

{#snippet cell(values: string[], tag: "del" | "ins", kept: number)}
  <td>
    {#each values as value, index (index)}
      <svelte:element this={tag} class={tag}>{value}</svelte:element>
    {/each}
    {#if kept > 0}<span class="muted small">{kept} unchanged</span>
    {:else if values.length === 0}<span class="muted">—</span>{/if}
  </td>
{/snippet}

<table>
  <thead class="muted small">
    <tr><th scope="col">Field</th><th scope="col">Before</th><th scope="col">After</th></tr>
  </thead>
  <tbody>
    {#each rows as { field, gone, come, kept } (field)}
      <tr>
        <th scope="row">{field.split(".").map(words).join(" › ")}</th>
        {@render cell(gone, "del", kept)}
        {@render cell(come, "ins", kept)}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th,
  td {
    padding: 5px 8px 5px 0;
    border-bottom: 1px solid var(--line);
    font-weight: 500;
    overflow-wrap: anywhere;
    text-align: left;
    vertical-align: top;
  }
  thead th:first-child {
    width: 24%;
  }
  .del,
  .ins {
    display: block;
    width: fit-content;
    margin-bottom: 2px;
    padding: 0 5px;
    border-radius: 4px;
    background: var(--good-soft);
    font-size: 12.5px;
    font-weight: 400;
    text-decoration: none;
  }
  .del {
    background: var(--danger-soft);
  }
</style>
