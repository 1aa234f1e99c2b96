<script lang="ts">
  import CircleAlert from "@lucide/svelte/icons/circle-alert";
  import CircleCheck from "@lucide/svelte/icons/circle-check";
  import Info from "@lucide/svelte/icons/info";
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";
  import type { Snippet } from "svelte";

  import type { Tone } from "./tone.ts";

  interface Props {
    tone?: Tone;
    title?: string;
    children?: Snippet;
    actions?: Snippet;
  }

  const { tone = "info", title, children, actions }: Props = $props();

  const ICONS = {
    neutral: Info,
    info: Info,
    good: CircleCheck,
    warning: TriangleAlert,
    danger: CircleAlert,
  };
  const Icon = $derived(ICONS[tone]);
</script>

<div class={["banner", tone]} role={tone === "danger" ? "alert" : "status"}>
  <span class="icon"><Icon size={16} aria-hidden="true" /></span>
  <div class="text">
    {#if title}<strong>{title}</strong>{/if}
    {#if children}<div>{@render children()}</div>{/if}
  </div>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</div>

<style>
  .banner {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 10px 14px;
    border-radius: 8px;
    background: var(--neutral-soft);
  }
  .icon {
    display: flex;
    align-self: start;
    padding-top: 2px;
    color: var(--mark, var(--text-muted));
  }
  .text {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .text :global(a) {
    text-decoration: underline;
  }
  .info {
    --mark: var(--accent);
    background: var(--accent-soft);
  }
  .good {
    --mark: var(--good);
    background: var(--good-soft);
  }
  .warning {
    --mark: var(--warning);
    background: var(--warning-soft);
  }
  .danger {
    --mark: var(--danger);
    background: var(--danger-soft);
  }
</style>
