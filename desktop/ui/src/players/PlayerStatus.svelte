<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Status from "../kit/Status.svelte";

  const { player }: { player: Schemas["Player"] } = $props();
</script>

{#if player.erased_at}<Status value="erased" />
{:else if player.merged_into}<Status value="merged" />
{:else if player.deleted_at}<Status value="deleted" />
{:else if player.suspension}<Status value="suspended" />
{/if}
