<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import { words } from "../kit/format.ts";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { end } from "../kit/table.ts";

  const list = new PagedList("security_log.counts", () => ({}));
</script>

<PagedTable
  label="Counts"
  {list}
  columns={["Day (UTC)", "Severity", "Kind", end("Count")]}
  key={(it) => `${it.day} ${it.kind} ${it.severity}`}
>
  {#snippet row({ day, severity, kind, count })}
    <td>{day}</td>
    <td><Status value={severity} /></td>
    <td>{words(kind)}</td>
    <td class="end">{count}</td>
  {/snippet}
  {#snippet empty()}<p class="muted">Nothing has been logged.</p>{/snippet}
</PagedTable>
