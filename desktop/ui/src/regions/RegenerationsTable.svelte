<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import Id from "../kit/Id.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { links } from "../shell/links.ts";

  const { region }: { region?: string } = $props();

  const list = new PagedList("regeneration.list", () => ({ query: { region } }));
</script>

<PagedTable
  label="Regenerations"
  {list}
  columns={["Place", "Status", "Reason", "Outcome", end("Requested")]}
  key={(it) => it.id}
>
  {#snippet row(command)}
    <td>
      {#if command.region}<Id
          value={command.region}
          href={links.region(command.region)}
        />{:else}The whole galaxy{/if}
    </td>
    <td><Status value={command.status} /></td>
    <td class="wrap">{command.reason}</td>
    <td class="wrap muted">
      {#if command.status === "requested"}Fails <Time
          value={command.deadline}
        />{:else}{command.detail ?? "—"}{/if}
    </td>
    <td class="end muted"><Time value={command.created_at} /></td>
  {/snippet}
  {#snippet empty()}<p class="muted">Nothing has been regenerated.</p>{/snippet}
</PagedTable>
