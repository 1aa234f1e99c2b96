<script lang="ts">
  import type { Snippet } from "svelte";

  interface Props {
    title: string;
    description?: string;
    /** The list that this is one of. */
    parent?: { label: string; href: string };
    badges?: Snippet;
    actions?: Snippet;
    children: Snippet;
  }

  const { title, description, parent, badges, actions, children }: Props = $props();
</script>

<svelte:head><title>{title} · Bursar</title></svelte:head>

<div class="page stack">
  <header>
    <div class="heading">
      {#if parent}<a class="small" href={parent.href}>{parent.label}</a>{/if}
      <div class="row">
        <h1>{title}</h1>
        {@render badges?.()}
      </div>
      {#if description}<p class="muted">{description}</p>{/if}
    </div>
    {#if actions}<div class="row">{@render actions()}</div>{/if}
  </header>
  {@render children()}
</div>

<style>
  .page {
    max-width: 1280px;
    margin: 0 auto;
    padding: 22px clamp(20px, 2.5vw, 36px) 48px;
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 10px 24px;
    margin-bottom: 2px;
  }
  .heading {
    flex: 1 1 300px;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  a {
    font-weight: 560;
  }
</style>
