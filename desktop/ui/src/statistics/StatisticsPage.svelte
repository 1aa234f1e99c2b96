<script lang="ts">
  import ChartColumn from "@lucide/svelte/icons/chart-column";

  import { PagedList } from "../api/resource.svelte.ts";
  import Amount from "../kit/Amount.svelte";
  import Empty from "../kit/Empty.svelte";
  import { utcDate, words } from "../kit/format.ts";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import { end } from "../kit/table.ts";

  const TOTALS = ["payments", "deposits", "withdrawals"];

  const list = new PagedList("statistics.list", () => ({}));
</script>

<Page
  title="Statistics"
  description="Each day in UTC: sales less that day's refunds and chargebacks, approved deposits, and paid withdrawals."
>
  <PagedTable
    label="Days"
    {list}
    columns={["Day", ...["New players", "Active players", ...TOTALS.map(words)].map(end)]}
    key={(it) => it.day}
  >
    {#snippet row({ day, new_players, active_players, totals })}
      <td>{utcDate(day)}</td>
      <td class="end" class:muted={!new_players}>{new_players}</td>
      <td class="end" class:muted={!active_players}>{active_players}</td>
      {#each TOTALS as kind (kind)}
        <td class="end">
          {#each totals[kind] ?? [] as total (total.currency)}<div>
              <Amount value={total} />
            </div>{:else}<span class="muted">—</span>{/each}
        </td>
      {/each}
    {/snippet}
    {#snippet empty()}
      <Empty title="No day has been counted yet" icon={ChartColumn}>
        A job counts each day shortly after it ends.
      </Empty>
    {/snippet}
  </PagedTable>
</Page>
