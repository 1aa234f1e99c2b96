<!-- What each row of a file does, or would do. Those that need a look come first. -->
<script lang="ts">
  import { calendarDate, words } from "./format.ts";
  import type { Row } from "./import.svelte.ts";
  import Status from "./Status.svelte";
  import Table from "./Table.svelte";

  const { rows, noun }: { rows: Row[]; noun: string } = $props();

  const MOST_GOOD_ROWS = 200;

  const isPlain = (row: Row) =>
    !["error", "updated"].includes(row.outcome) && !("warning" in row) && !("overrides" in row);
  const plain = $derived(rows.filter(isPlain));
  const shown = $derived([
    ...rows.filter((row) => !isPlain(row)),
    ...plain.slice(0, MOST_GOOD_ROWS),
  ]);

  const text = (value: unknown) => (value === null ? "nothing" : JSON.stringify(value));

  function detail(row: Row): string {
    if (row.error) return row.error;
    if (!("subscription_id" in row)) {
      const changes = Object.entries(row.changes ?? {});
      return changes
        .map(([field, it]) => `${words(field)}: ${text(it.before)} to ${text(it.after)}`)
        .join("; ");
    }
    const until = row.paid_through ? `, through ${calendarDate(row.paid_through)}` : "";
    const instead = row.overrides ? `, in place of ${row.overrides}` : "";
    return `${row.player ?? ""}${instead}, on ${row.plan ?? ""}${until}. ${row.warning ?? ""}`;
  }
</script>

<Table
  label="Rows"
  columns={["Row", words(noun), "Result", "Detail"]}
  items={shown}
  key={(it) => it.row}
>
  {#snippet row(result)}
    <td>{result.row}</td>
    <td>
      <code>{("subscription_id" in result ? result.subscription_id : result.player) ?? "—"}</code>
    </td>
    <td><Status value={result.outcome} /></td>
    <td class="wrap">{detail(result)}</td>
  {/snippet}
</Table>
{#if plain.length > MOST_GOOD_ROWS}
  <p class="muted small">{plain.length - MOST_GOOD_ROWS} more rows need no look.</p>
{/if}
