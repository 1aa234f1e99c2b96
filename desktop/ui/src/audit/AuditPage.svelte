<script lang="ts">
  import Download from "@lucide/svelte/icons/download";

  import { operatorNames } from "../access/operators.ts";
  import { OPERATIONS } from "../api/generated/operations.ts";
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
  import ActorOrTarget from "./ActorOrTarget.svelte";
  import EntryDialog from "./EntryDialog.svelte";
  import ExportDialog from "./ExportDialog.svelte";

  const { AuditPanel } = host.parts;

  const query = $derived(
    routeFilters<"audit.list">(
      "action",
      "actor",
      "target_id",
      "result",
      "request_id",
      "from",
      "to",
    ),
  );
  const list = new PagedList("audit.list", () => ({ query }));
  const nameOf = operatorNames();

  const open = (entry: Schemas["LoggedEntry"]) => dialogs.open(EntryDialog, { entry, nameOf });
</script>

<Page
  title="Audit log"
  description="Who did what, in this brand and across the install. Entries cannot be changed."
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
    <Filter name="action" label="Action" suggestions={Object.keys(OPERATIONS).sort()} />
    <Filter name="actor" label="Actor" />
    <Filter name="target_id" label="Target" />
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
    columns={[
      "Action",
      "Result",
      "Actor",
      "Target",
      { label: "Changed", spare: true },
      end("Time"),
    ]}
    key={(entry) => entry.seq}
    onopen={open}
  >
    {#snippet row(entry)}
      <td><button onclick={() => open(entry)}><code>{entry.action}</code></button></td>
      <td><Status value={entry.result} /></td>
      <td><ActorOrTarget {entry} as="actor" {nameOf} /></td>
      <td><ActorOrTarget {entry} as="target" {nameOf} /></td>
      <td class="spare muted"><div class="fields">{Object.keys(entry.changes).join(", ")}</div></td>
      <td class="end muted"><Time value={entry.time} /></td>
    {/snippet}
    {#snippet empty()}<Empty title="Nothing has been recorded yet">
        Every change, refusal and sensitive read appears here.
      </Empty>{/snippet}
  </PagedTable>
</Page>

<style>
  button {
    color: var(--accent);
  }
  .fields {
    max-width: 11vw;
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
