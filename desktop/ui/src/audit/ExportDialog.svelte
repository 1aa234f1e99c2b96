<script lang="ts">
  import { pathOf, refusal } from "../api/client.ts";
  import { context } from "../api/context.svelte.ts";
  import { Problem } from "../api/problem.ts";
  import type { Query } from "../api/types.ts";
  import { host } from "../host/current.ts";
  import Button from "../kit/Button.svelte";
  import Choices from "../kit/Choices.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import ProblemBanner from "../kit/ProblemBanner.svelte";
  import { toast } from "../kit/toasts.svelte.ts";
  import { session } from "../shell/session.svelte.ts";

  const { filters }: { filters: Query<"audit.list"> } = $props();

  const ON_SCREEN = {
    csv: { title: "These entries as CSV", detail: "For a spreadsheet, with the filters applied." },
    jsonl: { title: "These entries as JSON Lines", detail: "For a script." },
    git: { title: "These entries as Git history", detail: "A stream for git fast-import." },
  };
  const CHOICES = {
    ...ON_SCREEN,
    whole: {
      title: "The whole log, verifiable",
      detail: "JSON Lines of every brand, with the hashes and checkpoints.",
    },
  };
  const FILE_NAMES = { csv: "audit.csv", jsonl: "audit.jsonl", git: "audit.fast-import" };

  let choice = $state<keyof typeof CHOICES>("csv");
  let isBusy = $state(false);
  let problem = $state.raw<Problem>();

  async function save() {
    // A filter or a brand would leave gaps, and a log with gaps cannot be verified.
    const isWhole = choice === "whole";
    const format = choice === "whole" ? "jsonl" : choice;
    [isBusy, problem] = [true, undefined];
    try {
      const result = await host.saveExport({
        path: pathOf("audit.export", {
          query: isWhole ? { format } : { ...filters, format, sentences: true },
        }),
        fileName: FILE_NAMES[format],
        brandId: isWhole ? undefined : context.brandId,
      });
      if (result.outcome === "refused") throw refusal(result.response);
      if (result.outcome === "cancelled") return;
      dialogs.close();
      toast("The export was saved.");
      context.invalidate();
    } catch (error) {
      problem = Problem.of(error);
    } finally {
      isBusy = false;
    }
  }
</script>

<Dialog
  title="Export the audit log"
  brand={choice === "whole" || filters.all_brands ? null : undefined}
  locked={isBusy}
  onsubmit={save}
>
  <Choices
    label="What to export"
    options={session.may("audit.chain") ? CHOICES : ON_SCREEN}
    bind:value={choice}
  />
  {#if problem}<ProblemBanner {problem} />{/if}
  {#snippet footer()}
    <Button disabled={isBusy} onclick={dialogs.close}>Cancel</Button>
    <Button type="submit" variant="primary" busy={isBusy}>Export</Button>
  {/snippet}
</Dialog>
