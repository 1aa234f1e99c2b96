<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import PagedTable from "../kit/PagedTable.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";

  const { player }: { player: string } = $props();

  const list = new PagedList("conversation.list", () => ({ path: { player } }));
</script>

<PagedTable
  label="Conversations"
  {list}
  columns={["The player said", "ARIA said", "At its start", end("When")]}
  key={(it) => it.id}
>
  {#snippet row({
    prompt,
    response,
    auth_snapshot: { tier, consciousness_level, bonus_multiplier },
    completed_at,
  })}
    <td class="wrap">{prompt}</td>
    <td class="wrap">{response}</td>
    <td class="muted">{tier}, level {consciousness_level}, ×{bonus_multiplier}</td>
    <td class="end muted"><Time value={completed_at} /></td>
  {/snippet}
  {#snippet empty()}<p class="muted">They have not talked to ARIA.</p>{/snippet}
</PagedTable>
