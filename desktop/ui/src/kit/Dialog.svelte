<script lang="ts">
  import type { Snippet } from "svelte";

  import { dialogs } from "./dialogs.svelte.ts";
  import Modal from "./Modal.svelte";

  interface Props {
    title: string;
    wide?: boolean;
    locked?: boolean;
    onclose?: () => void;
    onsubmit?: () => unknown;
    children: Snippet;
    footer: Snippet;
  }

  const {
    title,
    wide,
    locked,
    onclose = dialogs.close,
    onsubmit,
    children,
    footer,
  }: Props = $props();
</script>

<Modal label={title} width={wide ? 640 : 460} {locked} {onclose}>
  <form
    onsubmit={(event) => {
      event.preventDefault();
      onsubmit?.();
    }}
  >
    <h2>{title}</h2>
    <div class="body stack">{@render children()}</div>
    <div class="footer row">{@render footer()}</div>
  </form>
</Modal>

<style>
  form {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  h2 {
    padding: 18px 20px 6px;
    font-size: 16px;
    overflow-wrap: anywhere;
  }
  .body {
    padding: 6px 20px 20px;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
  .footer {
    justify-content: end;
    padding: 12px 20px;
    border-top: 1px solid var(--line);
  }
</style>
