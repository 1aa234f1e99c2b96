<script lang="ts">
  import KeyRound from "@lucide/svelte/icons/key-round";

  import { PagedList } from "../../api/resource.svelte.ts";
  import AddButton from "../../kit/AddButton.svelte";
  import Badge from "../../kit/Badge.svelte";
  import Empty from "../../kit/Empty.svelte";
  import Page from "../../kit/Page.svelte";
  import PagedTable from "../../kit/PagedTable.svelte";
  import Status from "../../kit/Status.svelte";
  import { ACTIONS } from "../../kit/table.ts";
  import Time from "../../kit/Time.svelte";
  import { links } from "../../shell/links.ts";
  import KeyActions from "./KeyActions.svelte";
  import { makerOf, outlivesMaker, ROLES, statusOf } from "./keys.ts";
  import NewKeyDialog from "./NewKeyDialog.svelte";

  const list = new PagedList("key.list", () => ({}));
</script>

<Page
  title="API keys"
  description="For your app and for automation. Each works in this brand only."
>
  {#snippet actions()}<AddButton action="key.create" dialog={NewKeyDialog}>
      New key
    </AddButton>{/snippet}
  <PagedTable
    label="API keys"
    {list}
    columns={[
      "Name",
      "Status",
      "Role",
      "Made by",
      { label: "Token", spare: true },
      { label: "Created", end: true, spare: true },
      ACTIONS,
    ]}
    key={(key) => key.id}
    href={(key) => links.key(key.id)}
  >
    {#snippet row(key)}
      <td class="wrap"><a href={links.key(key.id)}>{key.name}</a></td>
      <td><Status value={statusOf(key)} /></td>
      <td>
        {ROLES[key.role].title}{#if key.extra_scopes.length > 0}<span class="muted">
            &nbsp;+{key.extra_scopes.length}
          </span>{/if}
      </td>
      <td class="wrap">
        {makerOf(key)}
        {#if outlivesMaker(key)}<Badge tone="warning">Has left</Badge>{/if}
      </td>
      <td class="spare"><code>{key.prefix}…</code></td>
      <td class="end muted spare"><Time value={key.created_at} /></td>
      <td class="end"><KeyActions {key} small /></td>
    {/snippet}
    {#snippet empty()}
      <Empty title="No API keys yet" icon={KeyRound}>
        Make one with the role App, so that your app can ask who has paid.
      </Empty>
    {/snippet}
  </PagedTable>
</Page>
