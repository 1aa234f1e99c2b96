<!-- Held events grouped by cause, each with its fix. -->
<script lang="ts">
  import { readAll } from "../api/client.ts";
  import { Problem } from "../api/problem.ts";
  import type { Schemas } from "../api/types.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Button from "../kit/Button.svelte";
  import { count } from "../kit/format.ts";
  import Table from "../kit/Table.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { toast } from "../kit/toasts.svelte.ts";
  import { router, withQuery } from "../shell/router.svelte.ts";
  import { replayMany } from "./actions.ts";
  import { awaitedPlan } from "./awaited-plan.ts";
  import PlanFix from "./PlanFix.svelte";
  import { HOLDS, needsDecision } from "./wording.ts";

  type Cause = Schemas["HeldCause"];

  const { causes }: { causes: Cause[] } = $props();

  const href = ({ reason, provider }: Cause) =>
    withQuery("/admin/webhooks", { status: "held", reason, provider });

  async function replayAll({ reason, provider, plan }: Cause) {
    try {
      const events = await readAll("webhook.list", { query: { reason, provider } });
      replayMany(events.filter((event) => awaitedPlan(event, events) === plan));
    } catch (error) {
      toast(Problem.of(error).message, "danger");
    }
  }
</script>

<Table
  label="Causes"
  columns={["Cause", "Provider", end("Held"), end("Oldest"), ACTIONS]}
  items={causes}
  key={({ reason, provider, plan }) => [reason, provider, plan].join()}
  {href}
>
  {#snippet row(cause)}
    <td class="wrap">
      <a href={href(cause)}><strong>{HOLDS[cause.reason].title}</strong></a>
      {#if cause.plan}<code>{cause.plan}</code>{/if}
      <div class="muted small">{HOLDS[cause.reason].remedy}</div>
    </td>
    <td>{PROVIDER_NAMES[cause.provider]}</td>
    <td class="end">{count(cause.events, "event")}</td>
    <td class="end muted"><Time value={cause.oldest_at} /></td>
    <td class="end">
      <div class="row">
        {#if cause.plan}<PlanFix provider={cause.provider} plan={cause.plan} />{/if}
        {#if needsDecision(cause.reason)}<Button small onclick={() => router.go(href(cause))}>
            Decide
          </Button>{:else}<Button small action="webhook.replay" onclick={() => replayAll(cause)}>
            Replay all
          </Button>{/if}
      </div>
    </td>
  {/snippet}
</Table>
