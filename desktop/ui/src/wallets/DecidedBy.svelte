<!-- Who took a step: an operator, a key, or Bursar itself. -->
<script lang="ts">
  import Id from "../kit/Id.svelte";
  import { links } from "../shell/links.ts";

  const { id }: { id: string | null } = $props();
</script>

{#if id === "master"}Master key
{:else if id === "system"}Bursar
{:else}<Id value={id} href={id?.startsWith("key_") ? links.key(id) : links.user(id)} />{/if}
