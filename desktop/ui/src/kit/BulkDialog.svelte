<!-- Shows what a bulk action will do, then does it a step at a time, with each step's result. -->
<script lang="ts">
  import { onDestroy, untrack } from "svelte";

  import { Action } from "../api/action.svelte.ts";
  import { context } from "../api/context.svelte.ts";
  import type { Step } from "./bulk.ts";
  import Button from "./Button.svelte";
  import Dialog from "./Dialog.svelte";
  import { dialogs } from "./dialogs.svelte.ts";
  import { optional } from "./format.ts";
  import ReasonField from "./ReasonField.svelte";
  import Status from "./Status.svelte";

  interface Props {
    title: string;
    consequence: string;
    submitLabel: string;
    /** Null if it concerns the whole install. */
    brand?: null;
    danger?: boolean;
    steps: Step[];
    /** Called once every step has worked. */
    done?: () => void;
  }

  const { title, consequence, submitLabel, brand, danger, steps, done }: Props = $props();

  // Each step has an action of its own, so that trying it again repeats its idempotency key.
  const rows = untrack(() => steps).map((step) => ({ step, action: new Action({ quiet: true }) }));
  const outcomes = $state<(string | undefined)[]>([]);
  let reason = $state("");
  let phase = $state<"preview" | "running" | "stopping" | "ended">("preview");

  const finished = $derived(outcomes.filter(Boolean).length);
  const isRunning = $derived(phase === "running" || phase === "stopping");
  const isComplete = $derived(finished === rows.length);

  async function run() {
    if (isRunning) return;
    phase = "running";
    for (const [index, { step, action }] of rows.entries()) {
      outcomes[index] ??= await step.run(action, optional(reason));
      if (phase !== "running" || action.problem?.code === "offline") break;
    }
    phase = "ended";
    context.invalidate();
    if (isComplete) done?.();
  }

  onDestroy(() => (phase = "stopping"));
</script>

<Dialog {title} {brand} wide locked={isRunning} onsubmit={isComplete ? dialogs.close : run}>
  <p>{consequence}</p>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be reachable by keyboard) -->
  <ul aria-label="Steps" tabindex="0">
    {#each rows as { step, action }, index (index)}
      {@const outcome = outcomes[index]}
      <li>
        <div>
          <strong>{step.label}</strong>
          <div class="muted small">{action.problem?.message ?? step.detail}</div>
        </div>
        {#if outcome}<Status value={outcome} />
        {:else if action.problem}<Status value="failed" />{/if}
      </li>
    {/each}
  </ul>
  {#if phase === "preview"}
    <ReasonField optional={!danger} bind:value={reason} />
  {:else}
    <progress aria-label="Progress" max={rows.length} value={finished}></progress>
    <p role="status">{finished} of {rows.length} done</p>
  {/if}
  {#snippet footer()}
    {#if isRunning}
      <Button onclick={() => (phase = "stopping")}>Stop</Button>
    {:else if !isComplete}
      <Button onclick={dialogs.close}>{phase === "preview" ? "Cancel" : "Close"}</Button>
    {/if}
    <Button type="submit" variant={danger && !isComplete ? "danger" : "primary"} busy={isRunning}>
      {isComplete ? "Done" : phase === "ended" ? "Try the rest again" : submitLabel}
    </Button>
  {/snippet}
</Dialog>

<style>
  ul {
    max-height: 34vh;
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  li {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    padding: 7px 12px;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
</style>
