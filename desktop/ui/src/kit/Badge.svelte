<script lang="ts">
  import type { Snippet } from "svelte";

  import type { Tone } from "./tone.ts";

  const { tone = "neutral", children }: { tone?: Tone; children: Snippet } = $props();
</script>

<span class={tone}>{@render children()}</span>

<style>
  span {
    display: inline-block;
    padding: 1px 7px;
    border-radius: 4px;
    background: var(--neutral-soft);
    color: var(--text-muted);
    font-size: 12px;
    font-weight: 540;
    white-space: nowrap;
  }
  .info {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .good {
    background: var(--good-soft);
    color: var(--good);
  }
  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }
  .danger {
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
