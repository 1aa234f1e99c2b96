<!-- Checks a file first, shows what the import would do, and only then does it. -->
<script lang="ts">
  import { onDestroy } from "svelte";

  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Field from "../kit/Field.svelte";
  import { count } from "../kit/format.ts";
  import ProblemBanner from "../kit/ProblemBanner.svelte";
  import Table from "../kit/Table.svelte";
  import { ImportRun } from "./import.svelte.ts";

  let file = $state.raw<File>();
  let run = $state.raw<ImportRun>();
  onDestroy(() => run?.stop());

  const ready = $derived(run?.isDry && run.isFinished ? run.withOutcome("imported").length : 0);
  const isImported = $derived(run?.isFinished && !run.isDry);

  function choose(chosen: File | undefined) {
    run?.stop();
    [file, run] = [chosen, undefined];
  }

  async function submit() {
    if (!file || run?.isRunning || isImported) return;
    run = new ImportRun({ isDry: ready === 0 });
    await run.send(file);
  }
</script>

<Dialog wide title="Import PayPal subscriptions" onsubmit={submit}>
  <Field
    label="File"
    name="file"
    hint="CSV or JSON, with the column subscription_id, and player where PayPal has no custom_id. All else is read from PayPal."
  >
    {#snippet control(attributes)}
      <input
        {...attributes}
        type="file"
        required
        accept=".csv,.tsv,.txt,.json"
        onchange={(event) => choose(event.currentTarget.files?.[0])}
      />
    {/snippet}
  </Field>
  {#if run}
    {@const errors = run.withOutcome("error")}
    {#each run.warnings as warning (warning)}<Banner tone="warning">{warning}</Banner>{/each}
    {#if run.action.problem}<ProblemBanner problem={run.action.problem} />{/if}
    {#if run.isRunning}
      <p role="status">
        {run.isDry ? "Checked" : "Handled"}
        {run.rows.length} of {run.total || "…"}
      </p>
    {:else if run.rows.length > 0}
      <Banner tone={errors.length > 0 ? "warning" : "good"}>
        {count(run.withOutcome("imported").length, "subscription")}
        {run.isDry ? "can be imported" : "imported"}, {run.withOutcome("unchanged").length} already here,
        {count(errors.length, "row")} with an error.
      </Banner>
    {/if}
    {#if errors.length > 0}
      <Table
        label="Rows with an error"
        columns={["Row", "Subscription", "Error"]}
        items={errors}
        key={(it) => it.row}
      >
        {#snippet row({ row, subscription_id, error })}
          <td>{row}</td>
          <td><code>{subscription_id ?? "—"}</code></td>
          <td class="wrap">{error}</td>
        {/snippet}
      </Table>
    {/if}
  {/if}
  {#snippet footer()}
    <Button onclick={dialogs.close}>{isImported ? "Close" : "Cancel"}</Button>
    {#if !isImported}
      <Button type="submit" variant="primary" busy={run?.isRunning}>
        {ready > 0 ? `Import ${count(ready, "subscription")}` : "Check the file"}
      </Button>
    {/if}
  {/snippet}
</Dialog>
