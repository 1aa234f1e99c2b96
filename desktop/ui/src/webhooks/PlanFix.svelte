<!-- The fix for an unknown plan: a provider's own plan is mapped, and one named by code is made. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import NewPlanDialog from "../catalogue/NewPlanDialog.svelte";
  import { partsOf } from "../connections/providers.ts";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";

  const { provider, plan }: { provider: Schemas["Provider"]; plan: string } = $props();

  const { MapPlanButton } = $derived(partsOf(provider));
</script>

{#if MapPlanButton}
  <MapPlanButton providerPlan={plan} />
{:else}
  <Button small action="plan.create" onclick={() => dialogs.open(NewPlanDialog, { code: plan })}>
    Create plan
  </Button>
{/if}
