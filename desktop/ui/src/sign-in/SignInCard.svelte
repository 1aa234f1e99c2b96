<!-- The card that stands alone in the window before anyone is signed in. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  import logo from "../shell/logo.svg";

  const { title, children }: { title: string; children: Snippet } = $props();
</script>

<svelte:head><title>{title}</title></svelte:head>

<main>
  <div class="card stack">
    <img src={logo} alt="" width="36" height="36" />
    <h1>{title}</h1>
    {@render children()}
  </div>
</main>

<style>
  main {
    display: grid;
    flex: 1;
    place-items: center;
    padding: 24px 24px 10vh;
    overflow-y: auto;
    background: var(--surface-sunken);
  }
  .card {
    --control-height: 36px;
    width: min(400px, 100%);
    padding: 32px;
    border: 1px solid var(--line);
    border-radius: 14px;
    background: var(--surface);
  }
</style>
