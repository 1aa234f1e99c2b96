<script lang="ts">
  import type { Snippet } from "svelte";

  interface Props {
    title: string;
    actions?: Snippet;
    children: Snippet;
  }

  const { title, actions, children }: Props = $props();
</script>

<section class="stack">
  <div class="heading row">
    <h2>{title}</h2>
    {@render actions?.()}
  </div>
  {@render children()}
</section>

<style>
  section {
    gap: 8px;
    margin-top: 10px;
  }
  .heading {
    min-height: var(--control-height);
  }
  h2 {
    margin-right: auto;
  }
</style>
