<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Button from "../kit/Button.svelte";
  import Chips from "../kit/Chips.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { count } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Record from "../kit/Record.svelte";
  import Section from "../kit/Section.svelte";
  import Table from "../kit/Table.svelte";
  import { ACTIONS } from "../kit/table.ts";
  import MapPlanDialog from "../paypal/MapPlanDialog.svelte";
  import { withQuery } from "../shell/router.svelte.ts";
  import EditPlanDialog from "./EditPlanDialog.svelte";
  import { priceText } from "./pricing.ts";

  const { id }: { id: string } = $props();

  const resource = new Resource(() => call("plan.view", { path: { plan: id } }));

  function createAtPayPal() {
    confirm({
      title: "Create this plan at PayPal?",
      consequence:
        "PayPal gets a plan with the same price, period and trial. New checkouts use it.",
      submitLabel: "Create at PayPal",
      reason: "none",
      operation: "plan.create_at_paypal",
      input: () => ({ path: { plan: id } }),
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
      input: () => ({ path: { plan: id, paypal_plan: paypalPlan } }),
      done: "The PayPal plan was removed.",
    });
  }
</script>

<Record {resource} noun="Plan" title={(plan) => plan.name}>
  {#snippet actions(plan)}
    <a href={withQuery("/admin/subscriptions", { plan: plan.code })}>View subscriptions</a>
    <Button refusal={plan.refusals.canEdit} onclick={() => dialogs.open(EditPlanDialog, { plan })}>
      Edit plan
    </Button>
  {/snippet}
  {#snippet children(plan)}
    <Facts>
      <Fact label="Price">{priceText(plan)}</Fact>
      <Fact label="Tier">{plan.tier} <span class="muted">rank {plan.rank}</span></Fact>
      <Fact label="Trial">{plan.trial_days > 0 ? count(plan.trial_days, "day") : "None"}</Fact>
      <Fact label="Grace">{count(plan.grace_days, "day")}</Fact>
      <Fact label="Features"><Chips values={plan.features} /></Fact>
      <Fact label="Limits">
        <Chips values={Object.entries(plan.limits).map(([name, most]) => `${name}: ${most}`)} />
      </Fact>
      <Fact label="Code"><Id value={plan.code} /></Fact>
      <Fact label="Id"><Id value={plan.id} /></Fact>
    </Facts>
    <Section title="PayPal plans">
      {#snippet actions()}
        <div class="row">
          <Button refusal={plan.refusals.canCreateAtPayPal} onclick={createAtPayPal}>
            Create at PayPal
          </Button>
          <Button
            refusal={plan.refusals.canMapPayPalPlan}
            onclick={() => dialogs.open(MapPlanDialog, { plan: id })}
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
  {/snippet}
</Record>
