<!-- What has been said about an action, from the flag to its settling. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Timeline from "../kit/Timeline.svelte";

  const { item }: { item: Schemas["DiscussedItem"] } = $props();

  const VERBS: Record<Schemas["RemarkKind"], string> = {
    flag: "flagged",
    answer: "answered",
    reply: "replied",
    acknowledge: "acknowledged",
  };
</script>

{#if item.remarks.length > 0}
  <Timeline
    label="Conversation"
    moments={item.remarks.map((it) => ({ at: it.at, status: VERBS[it.kind], item: it }))}
  >
    {#snippet children({ kind, by, text })}
      {@const isOwn = kind === "acknowledge" && item.review?.self_review}
      <span class="muted">
        {by.type === "master" ? "The master key" : (by.name ?? by.id)}
        {VERBS[kind]}{isOwn ? " their own action" : ""}
      </span>
      {#if text}<p>{text}</p>{/if}
    {/snippet}
  </Timeline>
{/if}

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
