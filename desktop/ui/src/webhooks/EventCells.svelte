<!-- The two cells that every table of events has: what it is, and what became of it. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Status from "../kit/Status.svelte";
  import { links } from "../shell/links.ts";
  import { eventName, HOLDS } from "./wording.ts";

  const { event }: { event: Schemas["EventWithClues"] } = $props();
</script>

<td>
  <a href={links.webhook(event.id)} title={event.event_type}><code>{eventName(event)}</code></a>
</td>
<td class="wrap">
  <Status value={event.status} />
  {#if event.reason}<span class="reason muted small">{HOLDS[event.reason].title}</span>{/if}
</td>

<style>
  a {
    display: block;
    max-width: 21vw;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .reason {
    white-space: nowrap;
  }
</style>
