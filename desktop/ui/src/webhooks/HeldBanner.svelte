<!-- At the top of a payment, a subscription or a player: that an event of theirs is held, and the fix. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Banner from "../kit/Banner.svelte";
  import { links } from "../shell/links.ts";
  import { HOLDS } from "./wording.ts";

  const { events }: { events: Schemas["EventWithClues"][] } = $props();

  const held = $derived(events.find((event) => event.reason));
</script>

{#if held?.reason}
  {@const { title, remedy } = HOLDS[held.reason]}
  <Banner
    tone="warning"
    title="An event from {PROVIDER_NAMES[held.provider]} is held: {title.toLowerCase()}"
  >
    {held.detail}
    {remedy}
    {#snippet actions()}<a href={links.webhook(held.id)}>Open the event</a>{/snippet}
  </Banner>
{/if}
