<!-- Stands above every page while the witness has a warning. Nothing here merely closes it. -->
<script lang="ts">
  import ShieldAlert from "@lucide/svelte/icons/shield-alert";

  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Time from "../kit/Time.svelte";
  import { desktopApp } from "./app.svelte.ts";

  /** These pass, or are plain to see elsewhere. Any other could be a way to blind the witness. */
  const ORDINARY_OBSTACLES = ["offline", "signed_out", "missing_scope"];

  const warning = $derived(desktopApp.witness?.warning);
  const obstacle = $derived(desktopApp.witness?.obstacle);
</script>

{#if warning}
  {@const key = warning.newKey}
  <div class="warning" role="alert">
    <ShieldAlert size={30} aria-hidden="true" />
    <div class="text">
      <h2>{key ? "The audit log is signed with a new key" : "The audit log has been altered"}</h2>
      <p>{warning.message}</p>
      <p class="small">
        This computer noticed <Time value={warning.raisedAt} />. Tell the server's owner before you
        act on anything here.
      </p>
    </div>
    {#if key}
      <Button onclick={() => (desktopApp.dialog = { name: "trust", key })}>Review the key…</Button>
    {:else}
      <Button onclick={() => (desktopApp.dialog = { name: "accept" })}>Settle…</Button>
    {/if}
  </div>
{/if}
{#if obstacle && !ORDINARY_OBSTACLES.includes(obstacle.code)}
  <div class="obstacle">
    <Banner tone="warning" title="The audit log is not being witnessed">{obstacle.message}</Banner>
  </div>
{/if}

<style>
  .warning,
  .obstacle {
    padding: 12px clamp(20px, 2.5vw, 36px);
    overflow-wrap: anywhere;
  }
  .warning {
    display: flex;
    align-items: center;
    gap: 14px;
    background: var(--danger-fill);
    color: var(--on-fill);
  }
  .warning :global(button) {
    flex: none;
    color: var(--text);
  }
  .warning :global(:focus-visible) {
    outline-color: var(--on-fill);
  }
  .text {
    flex: 1;
  }
  .obstacle {
    padding-bottom: 0;
  }
</style>
