<!-- Stands where content would be, and says what to do next. -->
<script lang="ts">
  import Inbox from "@lucide/svelte/icons/inbox";
  import type { Snippet } from "svelte";

  import type { IconComponent } from "./icon.ts";

  interface Props {
    title: string;
    icon?: IconComponent;
    children?: Snippet;
    actions?: Snippet;
  }

  const { title, icon: Icon = Inbox, children, actions }: Props = $props();
</script>

<div class="empty">
  <span class="icon"><Icon size={18} aria-hidden="true" /></span>
  <strong>{title}</strong>
  {#if children}<p class="muted">{@render children()}</p>{/if}
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: 4px;
    padding: 28px 24px;
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius-large);
    text-align: center;
  }
  .icon {
    display: flex;
    margin-bottom: 6px;
    padding: 9px;
    border-radius: 8px;
    background: var(--neutral-soft);
    color: var(--text-muted);
  }
  p {
    max-width: 440px;
    overflow-wrap: anywhere;
  }
  .row {
    margin-top: 10px;
  }
</style>
