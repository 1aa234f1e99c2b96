<script lang="ts">
  import ChevronsUpDown from "@lucide/svelte/icons/chevrons-up-down";
  import ServerIcon from "@lucide/svelte/icons/server";

  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import { session } from "../shell/session.svelte.ts";
  import { desktopApp } from "./app.svelte.ts";

  const host = $derived(desktopApp.chosen && new URL(desktopApp.chosen.address).host);

  // Whether the keyring takes a token is known only once there has been one to keep.
  $effect(() => {
    if (session.me !== undefined) void desktopApp.checkKeyring();
  });
</script>

<div class={["server", { alone: !session.me }]}>
  {#if !session.me && desktopApp.witness?.warning}
    <Banner tone="danger" title="This server's audit log cannot be trusted">
      {desktopApp.witness.warning.message}
    </Banner>
  {/if}
  <button
    aria-label="Change server: {desktopApp.chosen?.name}"
    title={desktopApp.chosen?.address}
    onclick={() => (desktopApp.isPicking = true)}
  >
    <ServerIcon size={15} aria-hidden="true" />
    <span class="names">
      <strong>{desktopApp.chosen?.name}</strong>
      {#if host !== desktopApp.chosen?.name}<span class="host muted small">{host}</span>{/if}
    </span>
    <ChevronsUpDown size={14} aria-hidden="true" />
  </button>
  {#if desktopApp.hasKeyring === false}
    <p class="small" role="status">No system keyring: closing Bursar signs you out.</p>
  {/if}
  {#if !session.me}
    <Button variant="quiet" onclick={() => (desktopApp.dialog = { name: "file" })}>
      Verify an exported log
    </Button>
  {/if}
</div>

<style>
  .server {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
  .alone {
    gap: 8px;
    padding-top: 14px;
    border-top: 1px solid var(--line);
  }
  button {
    display: flex;
    align-items: center;
    gap: 9px;
    padding: 4px 8px 4px 10px;
    border-radius: var(--radius);
    text-align: left;
  }
  button:hover {
    background: var(--surface-hover);
  }
  .names {
    display: grid;
    flex: 1;
    line-height: 1.3;
  }
  .names > * {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  p {
    padding: 4px 10px;
    border-radius: var(--radius);
    background: var(--warning-soft);
    color: var(--warning);
    line-height: 1.3;
  }
  /* In a low window, the sidebar's links need the room. */
  @media (max-height: 660px) {
    .server:not(.alone) .host {
      display: none;
    }
  }
</style>
