<!-- A region's notice board. Shown to operators, and on the account page. -->
<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import PagedTable from "../kit/PagedTable.svelte";
  import Section from "../kit/Section.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import PostDialog from "./PostDialog.svelte";

  interface Props {
    region: string;
    /** The player who is signed in, if it is one. */
    reader?: string;
    canModerate: boolean;
  }

  const { region, reader, canModerate }: Props = $props();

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
  {#snippet actions()}
    {#if reader}<Button small onclick={() => dialogs.open(PostDialog, { region })}>
        Write a post
      </Button>{/if}
  {/snippet}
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
        {#if post.author === reader}<Button
            small
            onclick={() => dialogs.open(PostDialog, { region, post })}
          >
            Edit
          </Button>{/if}
        {#if canModerate || post.author === reader}<Button
            small
            action="post.remove"
            onclick={() => remove(post.id)}
          >
            Remove
          </Button>{/if}
      </td>
    {/snippet}
    {#snippet empty()}<p class="muted">Nothing has been posted.</p>{/snippet}
  </PagedTable>
</Section>
