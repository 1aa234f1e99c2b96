<!-- The cure for an unknown plan: PayPal's plans are mapped to ours, and others are named by code. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import NewPlanDialog from "../catalogue/NewPlanDialog.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import MapPlanDialog from "../paypal/MapPlanDialog.svelte";

  const { provider, plan }: { provider: Schemas["Provider"]; plan: string } = $props();
</script>

{#if provider === "paypal"}
  <Button
    small
    action="plan.map_paypal_plan"
    onclick={() => dialogs.open(MapPlanDialog, { paypalPlan: plan })}
  >
    Map plan
  </Button>
{:else}
  <Button small action="plan.create" onclick={() => dialogs.open(NewPlanDialog, { code: plan })}>
    Create plan
  </Button>
{/if}
