<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import ActorOrTarget from "../audit/ActorOrTarget.svelte";
  import EntryDialog from "../audit/EntryDialog.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { words } from "../kit/format.ts";
  import PagedTable from "../kit/PagedTable.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";

  const { player }: { player: string } = $props();

  const list = new PagedList("player.history", () => ({ path: { player } }));
  const nameOf = () => undefined;
  const open = (entry: Schemas["LoggedEntry"]) => dialogs.open(EntryDialog, { entry, nameOf });
</script>

<PagedTable
  label="History"
  {list}
  columns={["What", "By", "Reason", end("When"), ACTIONS]}
  key={(it) => it.seq}
  onopen={open}
>
  {#snippet row(entry)}
    <td>
      {words(
        entry.action
          .replace(/^player\./, "")
          .replace("balance.adjust", "adjust_balance")
          .replace(".", " "),
      )}
    </td>
    <td><ActorOrTarget {entry} as="actor" {nameOf} /></td>
    <td class="wrap muted">{entry.reason ?? "—"}</td>
    <td class="end muted"><Time value={entry.time} /></td>
    <td class="end"><Button small onclick={() => open(entry)}>Show changes</Button></td>
  {/snippet}
  {#snippet empty()}<p class="muted">Nothing has been done to this player.</p>{/snippet}
</PagedTable>
