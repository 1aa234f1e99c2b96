<!-- The plans at PayPal through which one of ours is sold. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Badge from "../kit/Badge.svelte";
  import Banner from "../kit/Banner.svelte";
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
  {#each plan.warnings as warning (warning)}<Banner tone="warning">{warning}</Banner>{/each}
  {#if plan.paypal_plans.length > 0}
    <Table
      label="PayPal plans"
      columns={["PayPal plan id", "Charges", "Sold to", ACTIONS]}
      items={plan.paypal_plans}
      key={(it) => it.id}
    >
      {#snippet row({ id, charges, on_sale, is_without_trial })}
        <td><Id value={id} /></td>
        <td class="wrap" class:muted={!charges}>{charges ?? "Not read yet"}</td>
        <td>
          {#if on_sale}<Badge tone="good">On sale</Badge>
          {:else if is_without_trial}Those who have had a trial, or have a coupon
          {:else}<span class="muted">Its own subscribers only</span>{/if}
        </td>
        <td class="end">
          <Button small action="plan.unmap_paypal_plan" onclick={() => unmap(id)}>Remove</Button>
        </td>
      {/snippet}
    </Table>
  {:else}
    <p class="muted">
      {plan.period === "once"
        ? "A one-off purchase sells through PayPal without one."
        : "Its first PayPal checkout makes one. Map one only if it has subscribers already."}
    </p>
  {/if}
</Section>
