<script lang="ts" module>
  import { type Column, end } from "../kit/table.ts";

  export const SUBSCRIPTION_COLUMNS: Column[] = [
    "Plan",
    "Status",
    "Provider",
    end("Paid through"),
    { label: "Started", end: true, spare: true },
  ];
</script>

<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Status from "../kit/Status.svelte";
  import Time from "../kit/Time.svelte";
  import { links } from "../shell/links.ts";

  const { subscription }: { subscription: Schemas["Subscription"] } = $props();

  const takenBack = $derived(subscription.active ? undefined : subscription.payment_taken_back);
</script>

<td><a href={links.subscription(subscription.id)}>{subscription.plan}</a></td>
<td><Status value={takenBack?.status ?? subscription.status} /></td>
<td>{PROVIDER_NAMES[subscription.provider]}</td>
<td class="end"><Time value={subscription.paid_through} asDate /></td>
<td class="end muted spare"><Time value={subscription.created_at} /></td>
