<!-- Has the server check a file, shows what it would change, and only then imports it. -->
<script lang="ts">
  import { Action } from "../../api/action.svelte.ts";
  import { context } from "../../api/context.svelte.ts";
  import type { Schemas } from "../../api/types.ts";
  import Banner from "../../kit/Banner.svelte";
  import Button from "../../kit/Button.svelte";
  import Changes from "../../kit/Changes.svelte";
  import Dialog from "../../kit/Dialog.svelte";
  import { dialogs } from "../../kit/dialogs.svelte.ts";
  import FileField from "../../kit/FileField.svelte";
  import { count, optional } from "../../kit/format.ts";
  import ProblemBanner from "../../kit/ProblemBanner.svelte";
  import ReasonField from "../../kit/ReasonField.svelte";

  const action = new Action({ quiet: true });
  let file = $state.raw<File>();
  let complaint = $state<string>();
  let checked = $state.raw<{ given: object; report: Schemas["ImportedConfig"] }>();
  let reason = $state("");

  const changes = $derived(Object.keys(checked?.report.changes ?? {}).length);
  const isImported = $derived(checked?.report.dry_run === false);

  function choose(chosen: File | undefined) {
    file = chosen;
    complaint = checked = action.problem = undefined;
  }

  async function read(from: File): Promise<object | undefined> {
    try {
      const given: unknown = JSON.parse(await from.text());
      if (given instanceof Object && !Array.isArray(given)) return given;
      complaint = "It must hold a JSON object.";
    } catch (error) {
      complaint = `It cannot be read as JSON: ${(error as Error).message}`;
    }
    return undefined;
  }

  async function submit() {
    const [sent, dry_run] = [file, changes === 0];
    if (!sent || isImported) return;
    // What is imported is what was checked, even if the file has changed on disk since.
    const given = checked?.given ?? (await read(sent));
    if (!given) return;
    const body = { ...given, dry_run, reason: optional(reason) };
    const report = await action.run("settings.import", { path: { brand: context.brandId }, body });
    if (report && sent === file) checked = { given, report };
    if (report && !dry_run) context.invalidate();
  }
</script>

<Dialog wide title="Import settings" locked={action.isBusy} onsubmit={submit}>
  <FileField
    accept=".json"
    hint="An export, or JSON with config, entries or brand. Settings that it does not name stay as they are."
    error={complaint}
    onchoose={choose}
  />
  <!-- These are keys of the reader's own file, so they are shown as it spells them. -->
  {#each Object.entries(action.problem?.details.fields ?? {}) as [key, problem] (key)}
    <Banner tone="danger"><code>{key}</code>: {problem}</Banner>
  {:else}
    {#if action.problem}<ProblemBanner problem={action.problem} />{/if}
  {/each}
  {#if checked && changes === 0}
    <Banner tone="good">The brand has these settings already.</Banner>
  {:else if checked}
    <Banner tone={isImported ? "good" : "info"}>
      {count(changes, "setting")}
      {isImported ? "changed." : "would change. Nothing has been saved yet."}
    </Banner>
    <Changes changes={checked.report.changes} />
    {#if !isImported}<ReasonField optional bind:value={reason} />{/if}
  {/if}
  {#snippet footer()}
    <Button onclick={dialogs.close} disabled={action.isBusy}>
      {isImported ? "Close" : "Cancel"}
    </Button>
    {#if !isImported}
      <Button type="submit" variant="primary" busy={action.isBusy}>
        {changes > 0 ? `Import ${count(changes, "setting")}` : "Check the file"}
      </Button>
    {/if}
  {/snippet}
</Dialog>
