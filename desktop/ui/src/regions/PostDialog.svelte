<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import TextArea from "../kit/TextArea.svelte";

  const { region, post }: { region: string; post?: Schemas["Post"] } = $props();

  let text = $state(untrack(() => post?.text ?? ""));
</script>

{#snippet field()}<TextArea label="Text" name="text" maxlength={4000} bind:value={text} />{/snippet}

{#if post}
  <FormDialog
    title="Edit your post"
    submitLabel="Save"
    operation="post.edit"
    input={() => ({ path: { region, post: post.id }, body: { text } })}
    done="Your post was saved."
    children={field}
  />
{:else}
  <FormDialog
    title="Write a post"
    submitLabel="Post"
    operation="post.create"
    input={() => ({ path: { region }, body: { text } })}
    done="Your post is on the board."
    children={field}
  />
{/if}
