<!-- An id that can be copied, and is a link if there is a page for it. -->
<script lang="ts">
  import Copy from "@lucide/svelte/icons/copy";

  import { copy } from "./copy.ts";

  interface Props {
    value: string | null;
    href?: string;
    /** Shown in place of the id, which is still what is copied. */
    label?: string | null;
  }

  const { value, href, label }: Props = $props();
</script>

{#if value}
  <span class="id">
    <svelte:element
      this={href ? "a" : "span"}
      {href}
      class="text"
      class:code={!label}
      title={value}
    >
      {label ?? value}
    </svelte:element>
    <button type="button" aria-label="Copy {value}" onclick={() => copy(value)}>
      <Copy size={12} aria-hidden="true" />
    </button>
  </span>
{:else}
  <span class="muted">—</span>
{/if}

<style>
  .id {
    display: inline-flex;
    align-items: center;
    max-width: min(100%, var(--id-width, 100%));
    vertical-align: bottom;
  }
  .text {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    unicode-bidi: isolate;
  }
  .code {
    font-family: var(--font-mono);
    font-size: 12px;
  }
  button {
    display: grid;
    flex: none;
    place-items: center;
    width: 20px;
    height: 20px;
    border-radius: 4px;
    color: var(--text-muted);
    opacity: 0;
  }
  .id:hover button,
  button:focus-visible {
    opacity: 1;
  }
</style>
