<script lang="ts">
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import MapPlanDialog from "./MapPlanDialog.svelte";

  const { providerPlan }: { providerPlan: string } = $props();
</script>

<Button
  small
  action="plan.map_paypal_plan"
  onclick={() => dialogs.open(MapPlanDialog, { paypalPlan: providerPlan })}
>
  Map plan
</Button>
