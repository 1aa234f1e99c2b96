<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Badge from "../kit/Badge.svelte";
  import { isPast } from "../kit/clock.svelte.ts";
  import Time from "../kit/Time.svelte";

  interface Props {
    items: Schemas["DiscussedItem"][];
    position: number;
    onchoose: (position: number) => void;
  }

  const { items, position, onchoose }: Props = $props();

  let list: HTMLElement | undefined;

  $effect(() => {
    list?.children[position]?.scrollIntoView({ block: "nearest" });
  });
</script>

<ul aria-label="Actions" bind:this={list}>
  {#each items as { seq, entry, sentence, state, due_at }, index (seq)}
    <li>
      <button aria-current={index === position} onclick={() => onchoose(index)}>
        <span class="sentence">{sentence}</span>
        <span class="row muted small">
          <Time value={entry.time} />
          {#if state === "pending" && isPast(due_at)}<Badge tone="danger">Overdue</Badge>{/if}
        </span>
      </button>
    </li>
  {/each}
</ul>

<style>
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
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
  .sentence {
    overflow-wrap: anywhere;
    text-align: left;
  }
</style>
