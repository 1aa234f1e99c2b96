<script lang="ts">
  import Banner from "./Banner.svelte";
  import { toasts } from "./toasts.svelte.ts";
</script>

<div class="toasts" aria-live="polite">
  {#each toasts as { id, text, tone } (id)}
    <div class="toast"><Banner {tone}>{text}</Banner></div>
  {/each}
</div>

<style>
  .toasts {
    position: fixed;
    right: 20px;
    bottom: 20px;
    z-index: 5;
    display: grid;
    justify-items: end;
    gap: 8px;
    max-width: 420px;
    pointer-events: none;
  }
  .toast {
    border-radius: 8px;
    box-shadow: var(--shadow-floating);
  }
</style>
