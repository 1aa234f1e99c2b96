<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Badge from "../kit/Badge.svelte";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { count } from "../kit/format.ts";
  import Loaded from "../kit/Loaded.svelte";
  import Page from "../kit/Page.svelte";
  import { router } from "../shell/router.svelte.ts";
  import ExportDialog from "./ExportDialog.svelte";
  import MonthReport from "./MonthReport.svelte";
  import { monthText } from "./words.ts";

  const resource = new Resource(async () => {
    const chosen = router.get("month");
    const { items: months } = await call("month.list", {});
    const month = chosen ?? months[0]?.month ?? "";
    return { months, report: await call("month.view", { path: { month } }) };
  });

  const loaded = $derived(resource.value);

  function close({ month, totals, deposits }: Schemas["MonthReport"]) {
    const unknown = [...totals, ...deposits].reduce((sum, it) => sum + it.unknown_fees, 0);
    const fees = unknown > 0 ? ` It has ${count(unknown, "payment")} whose fee is not known.` : "";
    confirm({
      title: `Close ${monthText(month)}?`,
      consequence:
        "Its figures and its export will never change again, and it cannot be reopened. " +
        `What is learnt about it later is booked in the month that is then open.${fees}`,
      submitLabel: "Close month",
      reason: "required",
      operation: "month.close",
      input: (reason) => ({ path: { month }, body: { reason } }),
      done: `${monthText(month)} is closed.`,
    });
  }
</script>

<Page
  title="Books"
  description={loaded &&
    `${monthText(loaded.report.month)}, in the time zone ${loaded.report.time_zone}.`}
>
  {#snippet badges()}
    {#if loaded?.report.closed}<Badge tone="good">Closed</Badge>{:else if loaded}<Badge>
        Open
      </Badge>{/if}
  {/snippet}
  {#snippet actions()}
    {#if loaded}
      {@const { months, report } = loaded}
      {@const isRunning = report.month >= (months[0]?.month ?? "")}
      <select
        aria-label="Month"
        value={report.month}
        onchange={({ currentTarget }) => router.set({ month: currentTarget.value })}
      >
        {#each months as { month, closed } (month)}
          <option value={month}>{monthText(month)}{closed ? " (closed)" : ""}</option>
        {/each}
      </select>
      <Button
        action="movement.export"
        onclick={() => dialogs.open(ExportDialog, { month: report.month })}
      >
        Export
      </Button>
      {#if !report.closed}
        <Button
          action="month.close"
          variant="primary"
          refusal={isRunning ? { message: "This month has not ended yet." } : undefined}
          onclick={() => close(report)}
        >
          Close month
        </Button>
      {/if}
    {/if}
  {/snippet}
  <Loaded {resource}>
    {#snippet children({ report })}<MonthReport {report} />{/snippet}
  </Loaded>
</Page>
