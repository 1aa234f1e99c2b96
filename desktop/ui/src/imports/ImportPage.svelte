<script lang="ts">
  import { Action } from "../api/action.svelte.ts";
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { download } from "../kit/download.ts";
  import { count, figure, words } from "../kit/format.ts";
  import ProblemBanner from "../kit/ProblemBanner.svelte";
  import Record from "../kit/Record.svelte";
  import Section from "../kit/Section.svelte";
  import Status from "../kit/Status.svelte";
  import FoundPlans from "./FoundPlans.svelte";
  import ImportRows from "./ImportRows.svelte";
  import PatternDialog from "./PatternDialog.svelte";
  import StartImportDialog from "./StartImportDialog.svelte";
  import { isAtWork, KINDS } from "./wording.ts";

  const { id }: { id: string } = $props();

  const LOOK_EVERY_MS = 1000;

  const path = $derived({ import: id });
  let looks = $state(0);
  let isWatching = false;
  // Watching is no act of the operator's, so it does not keep their session alive.
  const resource = new Resource(() =>
    call("import.view", { path }, { background: looks > 0 && isWatching }),
  );
  const action = new Action();

  $effect(() => {
    if (resource.isLoading) return;
    isWatching = resource.value ? isAtWork(resource.value) : isWatching;
    const timer = isWatching ? setTimeout(() => (looks += 1), LOOK_EVERY_MS) : undefined;
    return () => {
      clearTimeout(timer);
    };
  });

  const checkAgain = () => void action.run("import.check", { path });

  function acceptSuggestions({ with_suggestion }: Schemas["ImportCounts"]) {
    confirm({
      title: `Accept ${count(with_suggestion, "suggestion")}?`,
      consequence:
        "Each of these subscriptions goes to the one player who has its payer's e-mail address. Bursar cannot tell whether your app has verified that address.",
      submitLabel: "Accept",
      reason: "none",
      operation: "import.name_players",
      input: () => ({ path, body: { accept_suggestions: true } }),
      done: "Those rows are being checked again.",
    });
  }

  function summary({ ready, imported, unchanged, errors, with_warning }: Schemas["ImportCounts"]) {
    return (
      `${figure(ready)} ready, ${figure(imported)} imported, ${figure(unchanged)} unchanged, ` +
      `${figure(errors)} with an error, ${figure(with_warning)} with a warning.`
    );
  }
</script>

<Record {resource} noun="Import" title={({ kind }) => KINDS[kind]}>
  {#snippet badges({ status })}<Status value={status} />{/snippet}
  {#snippet actions(job)}
    {#if !isAtWork(job)}
      {#if job.counts.errors > 0}
        <Button
          action="import.export_errors"
          onclick={() => download("import.export_errors", { path }, "failed-rows.csv")}
        >
          Save failed rows
        </Button>
      {/if}
      <Button action="import.check" busy={action.isBusy} onclick={checkAgain}>Check again</Button>
      {#if job.status === "checked" && job.counts.ready > 0}
        <Button
          variant="primary"
          action="import.start"
          onclick={() => dialogs.open(StartImportDialog, { job })}
        >
          Import {count(job.counts.ready, "row")}
        </Button>
      {/if}
    {/if}
  {/snippet}
  {#snippet children(job)}
    {@const { counts, connection } = job}
    {#if action.problem}<ProblemBanner problem={action.problem} />{/if}
    {#each job.warnings as warning, place (place)}<Banner tone="warning">{warning}</Banner>{/each}
    {#if isAtWork(job)}
      {@const isFinding = job.status === "finding"}
      <Banner
        tone="info"
        title={isFinding
          ? `Found ${figure(counts.rows)} so far`
          : `${words(job.status)}: ${figure(counts.waiting)} of ${figure(counts.rows)} to go`}
      >
        It goes on if you close this page, though more slowly.
      </Banner>
      <progress
        aria-label="Progress"
        max={counts.rows || 1}
        value={isFinding ? 0 : counts.rows - counts.waiting}
      ></progress>
    {:else}
      <Banner tone={counts.errors > 0 ? "warning" : "good"} title={summary(counts)}>
        {#if counts.errors > 0}Mend what the rows lack, and check again. The others need not wait.{/if}
      </Banner>
      {#if job.plans.length > 0}
        <Section title="PayPal plans"><FoundPlans plans={job.plans} /></Section>
      {/if}
      <Section title="Rows">
        {#snippet actions()}
          {#if counts.with_suggestion > 0}
            <Button
              action="import.name_players"
              onclick={() => {
                acceptSuggestions(counts);
              }}
            >
              Accept matches by e-mail
            </Button>
          {/if}
          {#if connection}
            <Button
              action="provider.set_player_patterns"
              onclick={() => dialogs.open(PatternDialog, { id, connection, done: checkAgain })}
            >
              Find the player in custom_id
            </Button>
          {/if}
        {/snippet}
        <ImportRows {id} isPrepaid={job.kind === "prepaid"} />
      </Section>
    {/if}
  {/snippet}
</Record>

<style>
  progress {
    width: 100%;
    accent-color: var(--accent-fill);
  }
</style>
