<script lang="ts">
  import Download from "@lucide/svelte/icons/download";

  import { PagedList } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import { host } from "../host/current.ts";
  import Button from "../kit/Button.svelte";
  import DateFilters from "../kit/DateFilters.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { session } from "../shell/session.svelte.ts";
  import BrandsFilter from "./BrandsFilter.svelte";
  import EntryDialog from "./EntryDialog.svelte";
  import ExportDialog from "./ExportDialog.svelte";

  const { AuditPanel } = host.parts;

  const query = $derived(
    routeFilters<"audit.list">(
      "action",
      "actor",
      "target",
      "target_id",
      "all_brands",
      "result",
      "request_id",
      "from",
      "to",
    ),
  );
  const list = new PagedList("audit.list", () => ({ query: { ...query, sentences: true } }));
  const isAcrossBrands = $derived(Boolean(query.all_brands) && session.brands.length > 1);

  const open = (entry: Schemas["EntryWithSentence"]) => dialogs.open(EntryDialog, { entry });
</script>

<Page
  title="Audit log"
  description="Who did what. Filter by the words, names and ids that you read here. Entries cannot be changed."
>
  {#snippet actions()}
    <Button
      icon={Download}
      action="audit.export"
      onclick={() => dialogs.open(ExportDialog, { filters: query })}
    >
      Export
    </Button>
  {/snippet}
  {#if AuditPanel && session.may("audit.chain")}<AuditPanel />{/if}
  <div class="row">
    <BrandsFilter />
    <Filter name="actor" label="Actor" suggestions={["Master key", "Bursar"]} />
    <Filter name="action" label="Action" suggestions={["refund", "grant", "revoke", "sign in"]} />
    <Filter name="target" label="Target" />
    {#if query.target_id}<Filter name="target_id" label="Target's id" />{/if}
    <Filter
      name="result"
      label="Result"
      options={{ success: "Success", deny: "Denied", error: "Error" }}
    />
    {#if query.request_id}<Filter name="request_id" label="Request" />{/if}
    <DateFilters />
  </div>
  <PagedTable
    label="Audit entries"
    {list}
    filters={query}
    columns={["What happened", "Result", ...(isAcrossBrands ? ["Brand"] : []), end("Time")]}
    key={(entry) => entry.seq}
    onopen={open}
  >
    {#snippet row(entry)}
      <td class="wrap"><button onclick={() => open(entry)}>{entry.sentence}</button></td>
      <td><Status value={entry.result} /></td>
      {#if isAcrossBrands}
        <td>{entry.brand_id ? session.brandNames([entry.brand_id]) : "Every brand"}</td>
      {/if}
      <td class="end muted"><Time value={entry.time} /></td>
    {/snippet}
    {#snippet empty()}<Empty title="Nothing has been recorded yet">
        Every change, refusal and sensitive read appears here.
      </Empty>{/snippet}
  </PagedTable>
</Page>

<style>
  button {
    text-align: left;
  }
</style>
