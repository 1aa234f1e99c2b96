<script lang="ts">
  import Gift from "@lucide/svelte/icons/gift";

  import { PagedList } from "../api/resource.svelte.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Empty from "../kit/Empty.svelte";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Section from "../kit/Section.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { giftText, pageOf, titleOf } from "./batches.ts";
  import Codes from "./Codes.svelte";
  import NewBatchDialog from "./NewBatchDialog.svelte";

  const list = new PagedList("gift.list_batches", () => ({}));
</script>

<Page
  title="Gift codes"
  description="Each gives days of a plan, on top of the time that a player has."
>
  {#snippet actions()}
    <AddButton action="gift.issue" dialog={NewBatchDialog}>New codes</AddButton>
  {/snippet}
  <PagedTable
    label="Batches"
    {list}
    columns={["Batch", "Gives", end("Codes"), end("Redeemed"), end("Unused"), end("Made")]}
    key={(it) => it.id}
    href={(it) => pageOf(it.id)}
  >
    {#snippet row(batch)}
      <td class="wrap"><a href={pageOf(batch.id)}>{titleOf(batch)}</a></td>
      <td class="wrap">{giftText(batch)}</td>
      <td class="end">{batch.count}</td>
      <td class="end">{batch.redeemed}</td>
      <td class="end">{batch.unused}</td>
      <td class="end muted"><Time value={batch.created_at} /></td>
    {/snippet}
    {#snippet empty()}
      <Empty title="No gift codes yet" icon={Gift}>
        Make a batch for a giveaway, or for your testers.
      </Empty>
    {/snippet}
  </PagedTable>
  <Section title="Codes of every batch"><Codes /></Section>
</Page>
