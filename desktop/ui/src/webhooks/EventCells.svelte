<!-- The two cells that every table of events has: what it is, and what became of it. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Status from "../kit/Status.svelte";
  import { links } from "../shell/links.ts";
  import { eventName, HOLDS } from "./wording.ts";

  const { event }: { event: Schemas["EventWithClues"] } = $props();
</script>

<td class="wrap">
  <a href={links.webhook(event.id)}>
    <code>
      {#each eventName(event).split(/(?=\.)/) as part, place (place)}{part}<wbr />{/each}
    </code>
  </a>
</td>
<td class="wrap">
  <Status value={event.status} />
  {#if event.reason}<span class="reason muted small">{HOLDS[event.reason].title}</span>{/if}
</td>

<style>
  .reason {
    white-space: nowrap;
  }
</style>
