<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Badge from "../kit/Badge.svelte";
  import Time from "../kit/Time.svelte";
  import { RESPONSE_STATUSES } from "./wording.ts";

  const { responses }: { responses: Schemas["DisputeResponse"][] } = $props();
</script>

{#each responses as { id, kind, status, created_at, error, notes } (id)}
  {@const { text, tone } = RESPONSE_STATUSES[status]}
  <article class="stack">
    <div class="row">
      <strong>{kind === "evidence" ? "Evidence" : "Acceptance of the claim"}</strong>
      <Badge {tone}>{text}</Badge>
      <span class="muted"><Time value={created_at} /></span>
    </div>
    {#if error}<p class="muted">{error}</p>{/if}
    {#if notes}<p class="notes">{notes}</p>{/if}
  </article>
{/each}

<style>
  article {
    padding: 14px;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
  }
  .notes {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
