<script lang="ts">
  import Megaphone from "@lucide/svelte/icons/megaphone";

  import { PagedList } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import { labelled, words } from "../kit/format.ts";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { ACTIONS } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import ContentDialog from "./ContentDialog.svelte";
  import { statusOf } from "./schedule.ts";

  const query = $derived(routeFilters<"content.list">("kind"));
  const list = new PagedList("content.list", () => ({ query }));

  function remove({ id, kind, title }: Schemas["Content"]) {
    confirm({
      title: `Remove this ${kind}?`,
      consequence: `Your site stops showing “${title}”. To keep it for later, give it an end instead.`,
      submitLabel: "Remove",
      danger: true,
      reason: "none",
      operation: "content.remove",
      input: () => ({ path: { content: id } }),
      done: `The ${kind} was removed.`,
    });
  }
</script>

<Page
  title="Site content"
  description="Notices, banners and promotions. Anyone can read those that are showing."
>
  {#snippet actions()}
    <AddButton action="content.create" dialog={ContentDialog}>New content</AddButton>
  {/snippet}
  <div class="row">
    <Filter name="kind" label="Kind" options={labelled("notice", "banner", "promotion")} />
  </div>
  <PagedTable
    label="Content"
    {list}
    filters={query}
    columns={["Title", "Kind", "Status", { label: "Starts", spare: true }, "Ends", ACTIONS]}
    key={(it) => it.id}
  >
    {#snippet row(content)}
      <td class="wrap">
        <strong>{content.title}</strong>
        <div class="text muted small">{content.body}</div>
      </td>
      <td>{words(content.kind)}</td>
      <td><Status value={statusOf(content)} /></td>
      <td class="spare"><Time value={content.starts_at} otherwise="At once" /></td>
      <td><Time value={content.ends_at} otherwise="No end" /></td>
      <td class="end">
        <Button
          small
          action="content.replace"
          onclick={() => dialogs.open(ContentDialog, { content })}
        >
          Edit
        </Button>
        <Button small action="content.remove" onclick={() => remove(content)}>Remove</Button>
      </td>
    {/snippet}
    {#snippet empty()}
      <Empty title="Nothing to show yet" icon={Megaphone}>
        Write a notice, and your site finds it at <code>/api/v1/public/content</code>.
      </Empty>
    {/snippet}
  </PagedTable>
</Page>

<style>
  .text {
    max-height: 2lh;
    overflow: hidden;
  }
</style>
