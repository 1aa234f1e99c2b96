<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Empty from "../kit/Empty.svelte";
  import { words } from "../kit/format.ts";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { links } from "../shell/links.ts";
  import InviteDialog from "./InviteDialog.svelte";
  import { nameOf, statusOf } from "./operators.ts";

  const list = new PagedList("operator.list", () => ({}));
</script>

<Page
  title="Operators"
  description="The people who use this console. Open one for their scopes and sessions."
>
  {#snippet actions()}<AddButton action="operator.invite" dialog={InviteDialog}>
      Invite operator
    </AddButton>{/snippet}
  <PagedTable
    label="Operators"
    {list}
    columns={[
      "Operator",
      { label: "Name", spare: true },
      "Status",
      "Level",
      end("Scopes"),
      end("Last sign-in"),
    ]}
    key={(it) => it.id}
    href={(it) => links.user(it.id)}
  >
    {#snippet row(operator)}
      <td class="wrap"><a href={links.user(operator.id)}>{nameOf(operator)}</a></td>
      <td class="wrap spare">{operator.name}</td>
      <td><Status value={statusOf(operator)} /></td>
      <td>{words(operator.level)}</td>
      <td class="end">{operator.grants.length}</td>
      <td class="end muted"><Time value={operator.last_sign_in_at} otherwise="Never" /></td>
    {/snippet}
    {#snippet empty()}<Empty title="No operators yet">
        Invite one by their e-mail address.
      </Empty>{/snippet}
  </PagedTable>
</Page>
