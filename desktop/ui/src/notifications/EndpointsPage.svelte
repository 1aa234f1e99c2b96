<script lang="ts">
  import Send from "@lucide/svelte/icons/send";

  import { PagedList } from "../api/resource.svelte.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Empty from "../kit/Empty.svelte";
  import { count } from "../kit/format.ts";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { links } from "../shell/links.ts";
  import EndpointDialog from "./EndpointDialog.svelte";
  import { FORMATS, statusOf } from "./endpoints.ts";

  const list = new PagedList("endpoint.list", () => ({}));
</script>

<Page
  title="App endpoints"
  description="Where Bursar sends signed webhooks to your app, and alerts to Discord or Slack."
>
  {#snippet actions()}<AddButton action="endpoint.create" dialog={EndpointDialog}>
      New endpoint
    </AddButton>{/snippet}
  <PagedTable
    label="Endpoints"
    {list}
    columns={["Address", "Sends to", "Status", "Messages", end("Added")]}
    key={(it) => it.id}
    href={(it) => links.endpoint(it.id)}
  >
    {#snippet row(endpoint)}
      <td class="wrap">
        <a href={links.endpoint(endpoint.id)}>{endpoint.url}</a>
        <p class="muted small">{endpoint.description}</p>
      </td>
      <td>{FORMATS[endpoint.format]}</td>
      <td><Status value={statusOf(endpoint)} /></td>
      <td>{endpoint.types.length > 0 ? count(endpoint.types.length, "type") : "All"}</td>
      <td class="end muted"><Time value={endpoint.created_at} /></td>
    {/snippet}
    {#snippet empty()}
      <Empty title="No endpoints yet" icon={Send}>
        Add one, and your app hears at once when a player pays or their access ends. Add a chat, and
        you hear of trouble even when your own server is down.
      </Empty>
    {/snippet}
  </PagedTable>
</Page>
