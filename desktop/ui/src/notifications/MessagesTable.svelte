<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import { count } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { linkTo } from "../shell/links.ts";
  import { CHAT_TYPES, MESSAGE_TYPES } from "./endpoints.ts";
  import MessageDialog from "./MessageDialog.svelte";

  const { endpoint }: { endpoint: Schemas["EndpointWithPermissions"] } = $props();

  const filters = $derived(routeFilters<"endpoint.list_messages">("status", "type"));
  // One that will be tried again has failed too, though the API calls it pending.
  const query = $derived(
    filters.status === "failed" ? { type: filters.type, failing: true } : filters,
  );
  const types = $derived(
    endpoint.format === "standard" ? Object.keys(MESSAGE_TYPES) : Object.keys(CHAT_TYPES),
  );
  const id = $derived(endpoint.id);
  const list = new PagedList("endpoint.list_messages", () => ({ path: { endpoint: id }, query }));

  /** A subject is a kind and an id, which may itself hold a colon. A dispute's also names a payment. */
  function linkOf(subject: string): string | undefined {
    const [kind = "", ...rest] = subject.split(":");
    return linkTo(kind, kind === "dispute" ? (rest[0] ?? "") : rest.join(":"));
  }

  function resend(message: string) {
    confirm({
      title: "Resend this message?",
      consequence:
        endpoint.format === "standard"
          ? "It keeps its id and version, so an app that already has it drops it."
          : "It is posted again, even if the channel has it already.",
      submitLabel: "Resend",
      reason: "none",
      operation: "endpoint.resend",
      input: () => ({ path: { endpoint: id, message } }),
      done: "The message is on its way.",
    });
  }
</script>

<div class="row">
  <Filter
    name="status"
    label="Status"
    options={{ pending: "Pending", delivered: "Delivered", failed: "Failed" }}
  />
  <Filter
    name="type"
    label="Type"
    options={Object.fromEntries(types.map((type) => [type, type]))}
  />
</div>
<PagedTable
  label="Messages"
  {list}
  {filters}
  columns={["Type", "Status", { label: "Subject", spare: true }, end("Written"), ACTIONS]}
  key={(it) => it.message.id}
>
  {#snippet row(delivery)}
    {@const { id, type, subject, timestamp } = delivery.message}
    {@const isFailing = delivery.status === "pending" && delivery.attempts.at(-1)?.error}
    <td><code>{type}</code></td>
    <td><Status value={isFailing ? "failing" : delivery.status} /></td>
    <td class="spare"><Id value={subject} href={linkOf(subject)} /></td>
    <td class="end muted"><Time value={timestamp} /></td>
    <td class="end">
      <Button small onclick={() => dialogs.open(MessageDialog, { delivery })}>
        {count(delivery.attempts.length, "attempt")}
      </Button>
      <Button small refusal={endpoint.refusals.canResend} onclick={() => resend(id)}>Resend</Button>
    </td>
  {/snippet}
  {#snippet empty()}<p class="muted">
      Nothing has been sent yet. To send it what has already happened, choose Resend from.
    </p>{/snippet}
</PagedTable>
