<!-- Actions that are needed too seldom for a button each. Its children are quiet `Button`s. -->
<script lang="ts">
  import ChevronDown from "@lucide/svelte/icons/chevron-down";
  import type { Snippet } from "svelte";

  import Button from "./Button.svelte";
  import { dialogs } from "./dialogs.svelte.ts";

  const { label = "More", children }: { label?: string; children: Snippet } = $props();

  let menu: HTMLElement | undefined;
  let isOpen = $state(false);

  function closeIfOutside({ target }: Event) {
    if (!menu?.contains(target as Node)) isOpen = false;
  }

  function onkeydown({ key }: KeyboardEvent) {
    if (key !== "Escape" || !isOpen) return;
    isOpen = false;
    menu?.querySelector("button")?.focus();
  }

  $effect(() => {
    if (dialogs.current) isOpen = false;
  });
</script>

<svelte:window onpointerdown={closeIfOutside} onfocusin={closeIfOutside} {onkeydown} />

<div class="menu" bind:this={menu}>
  <Button aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
    {label}
    <ChevronDown size={14} aria-hidden="true" />
  </Button>
  {#if isOpen}<div class="items">{@render children()}</div>{/if}
</div>

<style>
  .menu {
    position: relative;
  }
  .items {
    position: absolute;
    top: calc(100% + 4px);
    right: 0;
    z-index: 5;
    display: grid;
    width: max-content;
    padding: 4px;
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow-floating);
  }
  .items :global(button) {
    justify-content: start;
  }
</style>
