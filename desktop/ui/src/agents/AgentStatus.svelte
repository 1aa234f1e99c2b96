<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Status from "../kit/Status.svelte";

  const { agent }: { agent: Schemas["Agent"] } = $props();
</script>

{#if agent.locked}<Status value="locked" />{/if}
{#if !agent.serving}<Status value="not_serving" />{:else if !agent.locked}<Status
    value="active"
  />{/if}
