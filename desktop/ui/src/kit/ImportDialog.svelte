<!-- Checks a file first, shows what the import would do, and only then does it. -->
<script lang="ts">
  import { onDestroy } from "svelte";

  import Banner from "./Banner.svelte";
  import Button from "./Button.svelte";
  import Dialog from "./Dialog.svelte";
  import { dialogs } from "./dialogs.svelte.ts";
  import FileField from "./FileField.svelte";
  import { count } from "./format.ts";
  import ImportedRows from "./ImportedRows.svelte";
  import ProblemBanner from "./ProblemBanner.svelte";

  import { type Import, ImportRun } from "./import.svelte.ts";

  interface Props extends Import {
    title: string;
    /** What one row is. */
    noun: string;
    hint: string;
  }

  const { title, noun, hint, ...route }: Props = $props();

  let file = $state.raw<File>();
  let run = $state.raw<ImportRun>();
  onDestroy(() => run?.stop());

  const ready = $derived(run?.isDry && run.isFinished ? run.changes : 0);
  const isImported = $derived(run?.isFinished && !run.isDry);

  function choose(chosen: File | undefined) {
    run?.stop();
    [file, run] = [chosen, undefined];
  }

  async function submit() {
    if (!file || run?.isRunning || isImported) return;
    run = new ImportRun(route, { isDry: ready === 0 });
    await run.send(file);
  }
</script>

<Dialog wide {title} onsubmit={submit}>
  <FileField accept=".csv,.tsv,.txt,.json" {hint} onchoose={choose} />
  {#if run}
    {@const errors = run.withOutcome("error")}
    {@const updated = run.withOutcome("updated").length}
    {#each run.warnings as warning (warning)}<Banner tone="warning">{warning}</Banner>{/each}
    {#if run.action.problem}<ProblemBanner problem={run.action.problem} />{/if}
    {#if run.isRunning}
      <p role="status">
        {run.isDry ? "Checked" : "Handled"}
        {run.rows.length} of {run.total || "…"}
      </p>
    {:else if run.rows.length > 0}
      <Banner tone={errors.length > 0 ? "warning" : "good"}>
        {count(run.changes, noun)}
        {run.isDry ? "can be imported" : "imported"}, {run.withOutcome("unchanged").length} already here,
        {count(errors.length, "row")} with an error.
        {#if updated > 0}
          {updated} {run.isDry ? "will be" : updated === 1 ? "was" : "were"} changed.
        {/if}
      </Banner>
    {/if}
    {#if !run.isRunning && run.rows.length > 0}<ImportedRows rows={run.rows} {noun} />{/if}
  {/if}
  {#snippet footer()}
    <Button onclick={dialogs.close}>{isImported ? "Close" : "Cancel"}</Button>
    {#if !isImported}
      <Button type="submit" variant="primary" busy={run?.isRunning}>
        {ready > 0 ? `Import ${count(ready, noun)}` : "Check the file"}
      </Button>
    {/if}
  {/snippet}
</Dialog>
