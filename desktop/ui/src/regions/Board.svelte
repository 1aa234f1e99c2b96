<!-- A region's notice board. -->
<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import PagedTable from "../kit/PagedTable.svelte";
  import Section from "../kit/Section.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";

  const { region }: { region: string } = $props();

  const list = new PagedList("post.list", () => ({ path: { region } }));

  function remove(post: string) {
    confirm({
      title: "Remove this post?",
      consequence: "It cannot be brought back.",
      submitLabel: "Remove",
      reason: "none",
      operation: "post.remove",
      input: () => ({ path: { region, post } }),
      done: "The post was removed.",
    });
  }
</script>

<Section title="Notice board">
  <PagedTable
    label="Notice board"
    {list}
    columns={["Author", "Post", end("Posted"), ACTIONS]}
    key={(it) => it.id}
  >
    {#snippet row(post)}
      <td>{post.author}</td>
      <td class="wrap">
        {post.text}
        {#if post.edited_at}<span class="muted small">Edited</span>{/if}
      </td>
      <td class="end muted"><Time value={post.created_at} /></td>
      <td class="end">
        <Button small action="post.remove" onclick={() => remove(post.id)}>Remove</Button>
      </td>
    {/snippet}
    {#snippet empty()}<p class="muted">Nothing has been posted.</p>{/snippet}
  </PagedTable>
</Section>
