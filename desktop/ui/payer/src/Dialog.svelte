<!-- A form over the page. It closes once what it does has succeeded. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  import Problem from "./Problem.svelte";
  import { Task } from "./work.svelte.ts";

  interface Props {
    title: string;
    submitLabel: string;
    isReady?: boolean;
    onsubmit: () => Promise<unknown>;
    onclose: () => void;
    children: Snippet;
  }

  const id = $props.id();
  const { title, submitLabel, isReady = true, onsubmit, onclose, children }: Props = $props();

  const task = new Task();
  let dialog: HTMLDialogElement | undefined = $state();

  $effect(() => dialog?.showModal());

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    if (await task.run(onsubmit)) dialog?.close();
  }
</script>

<dialog bind:this={dialog} class="card" aria-labelledby={id} {onclose}>
  <form class="stack" onsubmit={submit}>
    <h2 {id}>{title}</h2>
    {@render children()}
    <Problem text={task.problem} />
    <div class="buttons">
      <button type="button" onclick={() => dialog?.close()}>Not now</button>
      <button class="primary" disabled={!isReady || task.isBusy}>{submitLabel}</button>
    </div>
  </form>
</dialog>

<style>
  dialog {
    width: min(100%, 30rem);
    max-width: 100%;
    margin: auto auto 0;
    color: inherit;
  }
  dialog::backdrop {
    background: rgb(0 0 0 / 55%);
  }
  @media (min-width: 40rem) {
    dialog {
      margin: auto;
    }
  }
</style>
