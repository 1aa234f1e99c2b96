<!-- A region's notice board. -->
<script lang="ts">
  import { call, type Schemas } from "./api.ts";
  import Dialog from "./Dialog.svelte";
  import { day } from "./format.ts";
  import Problem from "./Problem.svelte";
  import { List } from "./work.svelte.ts";

  const { region, reader, canModerate }: { region: string; reader: string; canModerate: boolean } =
    $props();

  const list = new List<Schemas["Post"]>();
  const path = $derived(`/regions/${region}/posts`);
  $effect(() => void list.load(path));

  let draft = $state<{ id?: string; text: string }>();
  let removing = $state<string>();

  async function save() {
    const { id, text } = draft ?? {};
    await (id ? call("PATCH", `${path}/${id}`, { text }) : call("POST", path, { text }));
    await list.load(path);
  }

  async function remove() {
    await call("DELETE", `${path}/${removing}`);
    await list.load(path);
  }
</script>

<h3>Notice board</h3>
<Problem text={list.problem} />
{#each list.items ?? [] as { id, author, text, created_at, edited_at } (id)}
  <p class="text">{text}</p>
  <p class="muted">{author}, {day(created_at)}{edited_at ? ", edited" : ""}</p>
  <div class="buttons">
    {#if author === reader}<button onclick={() => (draft = { id, text })}>Edit</button>{/if}
    {#if canModerate || author === reader}<button onclick={() => (removing = id)}>
        Remove
      </button>{/if}
  </div>
{:else}
  <p class="muted">Nothing has been posted.</p>
{/each}
{#if list.cursor}<button onclick={() => list.load(path, list.cursor)}>
    Show earlier posts
  </button>{/if}
<button onclick={() => (draft = { text: "" })}>Write a post</button>

{#if draft}
  <Dialog
    title={draft.id ? "Edit your post" : "Write a post"}
    submitLabel={draft.id ? "Save" : "Post"}
    onsubmit={save}
    onclose={() => (draft = undefined)}
  >
    <label for="post">Text</label>
    <textarea id="post" required rows="4" bind:value={draft.text}></textarea>
  </Dialog>
{:else if removing}
  <Dialog
    title="Remove this post?"
    submitLabel="Remove"
    onsubmit={remove}
    onclose={() => (removing = undefined)}
  >
    <p>It cannot be brought back.</p>
  </Dialog>
{/if}
