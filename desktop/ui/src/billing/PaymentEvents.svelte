<!-- Puts a payment's facts between what holds it up and the events that told of it. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  import { PagedList } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Section from "../kit/Section.svelte";
  import HeldBanner from "../webhooks/HeldBanner.svelte";
  import History from "./History.svelte";
  import { isUnexplained } from "./wording.ts";

  const { payment, children }: { payment: Schemas["Payment"]; children: Snippet } = $props();

  const reference = $derived(payment.reference);
  const events = new PagedList("webhook.list", () => ({ query: { payment_reference: reference } }));
</script>

{#if !isUnexplained(payment)}<HeldBanner events={events.items} />{/if}
{@render children()}
<Section title="Events"><History {events} payments={[payment]} /></Section>
