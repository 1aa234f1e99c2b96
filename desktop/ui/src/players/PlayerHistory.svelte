<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import EntryDialog from "../audit/EntryDialog.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import PagedTable from "../kit/PagedTable.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";

  const { player }: { player: string } = $props();

  const list = new PagedList("player.history", () => ({ path: { player } }));
  const open = (entry: Schemas["EntryWithSentence"]) => dialogs.open(EntryDialog, { entry });
</script>

<PagedTable
  label="History"
  {list}
  columns={["What happened", "Reason", end("When"), ACTIONS]}
  key={(it) => it.seq}
  onopen={open}
>
  {#snippet row(entry)}
    <td class="wrap">{entry.sentence}</td>
    <td class="wrap muted">{entry.reason ?? "—"}</td>
    <td class="end muted"><Time value={entry.time} /></td>
    <td class="end"><Button small onclick={() => open(entry)}>Show changes</Button></td>
  {/snippet}
  {#snippet empty()}<p class="muted">Nothing has been done to this player.</p>{/snippet}
</PagedTable>
