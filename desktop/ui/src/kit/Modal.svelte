<!-- The native dialog, which holds the focus, closes on Escape and gives the focus back. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  interface Props {
    label: string;
    width: number;
    /** While set, Escape does not close it, and only calls `onescape`. */
    locked?: boolean;
    onescape?: () => void;
    onclose: () => void;
    children: Snippet;
  }

  const { label, width, locked = false, onescape, onclose, children }: Props = $props();

  function show(dialog: HTMLDialogElement) {
    const opener = document.activeElement;
    dialog.showModal();
    dialog
      .querySelector<HTMLElement>(
        "input:not([readonly], [type=radio]), :checked:is(input), select, textarea, [type=submit]",
      )
      ?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }

  // A browser lets `cancel` be refused only once in a row, so the key itself is stopped.
  function onkeydown(event: KeyboardEvent) {
    if (event.key !== "Escape" || !locked) return;
    event.preventDefault();
    onescape?.();
  }
</script>

<svelte:window {onkeydown} />

<dialog
  aria-label={label}
  style:width="{width}px"
  oncancel={(event) => {
    if (locked) event.preventDefault();
  }}
  {onclose}
  {@attach show}
>
  {@render children()}
</dialog>

<style>
  dialog {
    display: flex;
    flex-direction: column;
    max-width: calc(100vw - 48px);
    max-height: 84vh;
    margin: 9vh auto auto;
    padding: 0;
    border: 0;
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow-floating);
    color: inherit;
  }
  dialog::backdrop {
    background: var(--backdrop, rgb(0 0 0 / 0.45));
  }
</style>
