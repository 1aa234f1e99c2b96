<!-- Shows a resource's value, or a skeleton until it comes, or what went wrong. -->
<script lang="ts" generics="T">
  import type { Snippet } from "svelte";

  import type { Resource } from "../api/resource.svelte.ts";
  import ProblemView from "./ProblemView.svelte";

  const { resource, children }: { resource: Resource<T>; children: Snippet<[T]> } = $props();
</script>

<div class="loaded" aria-busy={resource.isLoading}>
  {#if resource.problem}
    <ProblemView problem={resource.problem} />
  {:else if resource.value !== undefined}
    {@render children(resource.value)}
  {:else}
    <div class="skeleton" role="status" aria-label="Loading">
      {#each { length: 4 }, line (line)}<span></span>{/each}
    </div>
  {/if}
</div>

<style>
  .loaded {
    display: contents;
  }
  .skeleton {
    display: grid;
    gap: 20px;
    padding: 12px 0;
    /* The delay keeps a quick answer from flashing it. */
    animation: pulse 1s 0.15s infinite alternate backwards;
  }
  span {
    height: 14px;
    border-radius: 4px;
    background: var(--neutral-soft);
  }
  span:nth-child(even) {
    width: 72%;
  }
  @keyframes pulse {
    from {
      opacity: 0.2;
    }
  }
</style>
