<script lang="ts" generics="T">
  import type { Snippet } from "svelte";

  import { toneOf } from "./status.ts";
  import Time from "./Time.svelte";

  interface Props {
    label: string;
    moments: { at: string; status: string; item: T }[];
    children: Snippet<[T]>;
  }

  const { label, moments, children }: Props = $props();
</script>

<ol aria-label={label}>
  {#each moments as { at, status, item }, index (index)}
    <li class={toneOf(status)}>
      <div class="what">{@render children(item)}</div>
      <span class="muted"><Time value={at} /></span>
    </li>
  {/each}
</ol>

<style>
  li {
    position: relative;
    display: flex;
    gap: 16px;
    padding: 0 0 14px 24px;
  }
  li::before,
  li:not(:last-child)::after {
    position: absolute;
    content: "";
  }
  li::before {
    top: 6px;
    left: 2px;
    width: 9px;
    height: 9px;
    border-radius: 50%;
    background: var(--dot, var(--line-strong));
  }
  li:not(:last-child)::after {
    top: 19px;
    bottom: -2px;
    left: 6px;
    border-left: 1px solid var(--line-strong);
  }
  .what {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .good {
    --dot: var(--good);
  }
  .warning {
    --dot: var(--warning);
  }
  .danger {
    --dot: var(--danger);
  }
</style>
