<!-- What was said of an item, or else why the caller cannot be the one to say it. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Banner from "../kit/Banner.svelte";
  import { words } from "../kit/format.ts";
  import Time from "../kit/Time.svelte";

  const {
    item,
    nameOf,
  }: { item: Schemas["ReviewItemWithPermissions"]; nameOf: (id: string) => string | undefined } =
    $props();
</script>

{#if item.review}
  {@const { by, at, note, self_review } = item.review}
  <Banner tone={item.state === "flagged" ? "warning" : "good"}>
    {words(item.state)} by {nameOf(by.id) ?? by.name ?? by.id}
    <Time value={at} />{self_review ? ", whose own action it was" : ""}.
    {note}
  </Banner>
{:else if item.refusals.canAcknowledge}
  <Banner tone="neutral">{item.refusals.canAcknowledge.message}</Banner>
{/if}
