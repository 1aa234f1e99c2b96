<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import { partsOf, PROVIDER_IDS } from "../connections/providers.ts";
  import Button from "../kit/Button.svelte";
  import Chips from "../kit/Chips.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { count, moneyText } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Record from "../kit/Record.svelte";
  import Status from "../kit/Status.svelte";
  import { withQuery } from "../shell/router.svelte.ts";
  import EditPlanDialog from "./EditPlanDialog.svelte";
  import { saleStatus } from "./offering.ts";
  import { priceText } from "./pricing.ts";

  const { id }: { id: string } = $props();

  const resource = new Resource(() => call("plan.view", { path: { plan: id } }));

  function setArchived(archived: boolean) {
    confirm({
      title: archived ? "Archive this plan?" : "Sell this plan again?",
      consequence: archived
        ? "No checkout will sell it, not even more prepaid time. Its subscribers keep their time, and PayPal goes on renewing them."
        : "Checkouts will sell it again.",
      submitLabel: archived ? "Archive" : "Sell again",
      reason: "none",
      operation: "plan.edit",
      input: () => ({ path: { plan: id }, body: { archived } }),
      done: archived ? "The plan was archived." : "The plan is sold again.",
    });
  }
</script>

<Record {resource} noun="Plan" title={(plan) => plan.name}>
  {#snippet badges(plan)}<Status value={saleStatus(plan)} />{/snippet}
  {#snippet actions(plan)}
    <a href={withQuery("/admin/subscriptions", { plan: plan.code })}>View subscriptions</a>
    <Button
      refusal={plan.refusals.canEdit}
      onclick={() => {
        setArchived(!plan.archived);
      }}
    >
      {plan.archived ? "Sell again" : "Archive"}
    </Button>
    <Button refusal={plan.refusals.canEdit} onclick={() => dialogs.open(EditPlanDialog, { plan })}>
      Edit plan
    </Button>
  {/snippet}
  {#snippet children(plan)}
    {#if plan.description}<p class="description">{plan.description}</p>{/if}
    <Facts>
      <Fact label="Price">{priceText(plan)}</Fact>
      {#if plan.other_prices.length > 0}<Fact label="Other prices">
          {plan.other_prices.map((it) => moneyText(it)).join(", ")}
        </Fact>{/if}
      {#if plan.credit}<Fact label="Each payment credits">
          {moneyText(plan.credit.amount)} to {plan.credit.wallet}
        </Fact>{/if}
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
    {#each PROVIDER_IDS as provider (provider)}
      {@const { PlanSection } = partsOf(provider)}
      {#if PlanSection}<PlanSection {plan} />{/if}
    {/each}
  {/snippet}
</Record>

<style>
  .description {
    max-width: 70ch;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
