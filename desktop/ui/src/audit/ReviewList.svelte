<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Badge from "../kit/Badge.svelte";
  import { isPast } from "../kit/clock.svelte.ts";
  import Time from "../kit/Time.svelte";

  interface Props {
    items: Schemas["ReviewItem"][];
    position: number;
    nameOf: (id: string) => string | undefined;
    onchoose: (position: number) => void;
  }

  const { items, position, nameOf, onchoose }: Props = $props();

  let list: HTMLElement | undefined;

  $effect(() => {
    list?.children[position]?.scrollIntoView({ block: "nearest" });
  });
</script>

<ul aria-label="Actions" bind:this={list}>
  {#each items as { seq, entry, state, due_at }, index (seq)}
    <li>
      <button aria-current={index === position} onclick={() => onchoose(index)}>
        <strong>{entry.action}</strong>
        <span>
          {#if state === "pending" && isPast(due_at)}<Badge tone="danger">Overdue</Badge>{/if}
        </span>
        <span class="actor muted small">
          {nameOf(entry.actor.id) ?? entry.actor.name ?? entry.actor.id}
        </span>
        <span class="muted small"><Time value={entry.time} /></span>
      </button>
    </li>
  {/each}
</ul>

<style>
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    justify-items: end;
    gap: 0 8px;
    width: 100%;
    padding: 7px 10px;
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--surface-hover);
  }
  button[aria-current="true"] {
    background: var(--accent-soft);
  }
  strong,
  .actor {
    width: 100%;
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
