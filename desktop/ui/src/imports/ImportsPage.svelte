<script lang="ts">
  import PackageOpen from "@lucide/svelte/icons/package-open";

  import { PagedList } from "../api/resource.svelte.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Empty from "../kit/Empty.svelte";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import NewImportDialog from "./NewImportDialog.svelte";
  import { KINDS, pageOf } from "./wording.ts";

  const list = new PagedList("import.list", () => ({}));
</script>

<Page title="Move in" description="Bring in subscribers and prepaid time from another shop.">
  {#snippet actions()}
    <AddButton action="import.create" dialog={NewImportDialog}>New import</AddButton>
  {/snippet}
  <PagedTable
    label="Imports"
    {list}
    columns={["Import", "Status", end("Rows"), end("Imported"), end("Errors"), end("Begun")]}
    key={(it) => it.id}
    href={(it) => pageOf(it.id)}
  >
    {#snippet row({ id, kind, status, counts, created_at })}
      <td><a href={pageOf(id)}>{KINDS[kind]}</a></td>
      <td><Status value={status} /></td>
      <td class="end">{counts.rows}</td>
      <td class="end">{counts.imported}</td>
      <td class="end">{counts.errors}</td>
      <td class="end muted"><Time value={created_at} /></td>
    {/snippet}
    {#snippet empty()}
      <Empty title="Nothing has been imported lately" icon={PackageOpen}>
        Connect PayPal, and a new import finds your subscribers there.
      </Empty>
    {/snippet}
  </PagedTable>
</Page>
