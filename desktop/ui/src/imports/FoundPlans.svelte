<!-- The PayPal plans that an import's subscriptions are on, and what each leads to. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import NewPlanDialog from "../catalogue/NewPlanDialog.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Id from "../kit/Id.svelte";
  import Table from "../kit/Table.svelte";
  import { end } from "../kit/table.ts";
  import MapPlanDialog from "../paypal/MapPlanDialog.svelte";

  const { plans }: { plans: Schemas["FoundPlan"][] } = $props();

  /** PayPal's ways to write the periods that a plan can have. */
  const LONGER: Partial<Record<string, Schemas["Period"]>> = {
    "7 day": "week",
    "3 month": "quarter",
    "12 month": "year",
  };

  function makePlan({ id, terms }: Schemas["FoundPlan"]) {
    const [regular, trial] = [terms?.regular, terms?.introductory[0]];
    const isFreeDays = trial?.period === "day" && Number(trial.price.amount) === 0;
    dialogs.open(NewPlanDialog, {
      paypalPlan: id,
      ...(regular && {
        ...regular.price,
        period: LONGER[`${regular.periods} ${regular.period}`] ?? regular.period,
        trialDays: isFreeDays ? String(trial.periods * trial.times) : "",
      }),
    });
  }
</script>

<Table
  label="PayPal plans"
  columns={["PayPal plan", "Charges", end("Subscribers"), end("Leads to")]}
  items={plans}
  key={(it) => it.id}
>
  {#snippet row(found)}
    <td><Id value={found.id} /></td>
    <td class="wrap" class:muted={!found.charges}>{found.charges ?? "PayPal does not show it"}</td>
    <td class="end">{found.subscribers}</td>
    <td class="end">
      {#if found.plan}
        {found.plan}
      {:else}
        <Button
          small
          action="plan.map_paypal_plan"
          onclick={() => dialogs.open(MapPlanDialog, { paypalPlan: found.id })}
        >
          Map it
        </Button>
        <Button
          small
          action="plan.create"
          onclick={() => {
            makePlan(found);
          }}
        >
          Make a plan
        </Button>
      {/if}
    </td>
  {/snippet}
</Table>
