<!-- The plans at PayPal through which one of ours is sold. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Id from "../kit/Id.svelte";
  import Section from "../kit/Section.svelte";
  import Table from "../kit/Table.svelte";
  import { ACTIONS } from "../kit/table.ts";
  import MapPlanDialog from "./MapPlanDialog.svelte";

  const { plan }: { plan: Schemas["PlanWithPermissions"] } = $props();

  function createAtPayPal() {
    confirm({
      title: "Create this plan at PayPal?",
      consequence:
        "PayPal gets a plan with the same price, period and trial. New checkouts use it.",
      submitLabel: "Create at PayPal",
      reason: "none",
      operation: "plan.create_at_paypal",
      input: () => ({ path: { plan: plan.id } }),
      done: "The plan was created at PayPal.",
    });
  }

  function unmap(paypalPlan: string) {
    confirm({
      title: `Remove ${paypalPlan}?`,
      consequence: "Events for this PayPal plan will be held until it is mapped again.",
      submitLabel: "Remove",
      danger: true,
      reason: "none",
      operation: "plan.unmap_paypal_plan",
      input: () => ({ path: { plan: plan.id, paypal_plan: paypalPlan } }),
      done: "The PayPal plan was removed.",
    });
  }
</script>

<Section title="PayPal plans">
  {#snippet actions()}
    <div class="row">
      <Button refusal={plan.refusals.canCreateAtPayPal} onclick={createAtPayPal}>
        Create at PayPal
      </Button>
      <Button
        refusal={plan.refusals.canMapPayPalPlan}
        onclick={() => dialogs.open(MapPlanDialog, { plan: plan.id })}
      >
        Map a PayPal plan
      </Button>
    </div>
  {/snippet}
  {#if plan.paypal_plan_ids.length > 0}
    <Table
      label="PayPal plans"
      columns={["PayPal plan id", ACTIONS]}
      items={plan.paypal_plan_ids}
      key={(it) => it}
    >
      {#snippet row(paypalPlan)}
        <td><Id value={paypalPlan} /></td>
        <td class="end">
          <Button small action="plan.unmap_paypal_plan" onclick={() => unmap(paypalPlan)}>
            Remove
          </Button>
        </td>
      {/snippet}
    </Table>
  {:else}
    <p class="muted">
      {plan.period === "once"
        ? "A one-off purchase sells through PayPal without one."
        : "To sell this plan through PayPal, create it there, or map one that exists."}
    </p>
  {/if}
</Section>
