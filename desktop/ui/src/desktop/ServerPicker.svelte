<script lang="ts">
  import Trash from "@lucide/svelte/icons/trash-2";

  import Badge from "../kit/Badge.svelte";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import SignInCard from "../sign-in/SignInCard.svelte";
  import AddServerForm from "./AddServerForm.svelte";
  import { desktopApp } from "./app.svelte.ts";
  import { Attempt } from "./attempt.svelte.ts";
  import type { Profile } from "./commands.ts";

  const { profiles }: { profiles: Profile[] } = $props();

  const change = new Attempt();
  let isAdding = $state(false);
  let leaving = $state.raw<Profile>();

  function choose({ address }: Profile) {
    if (address === desktopApp.chosen?.address) desktopApp.isPicking = false;
    else void change.run(() => desktopApp.choose(address));
  }

  async function remove({ address }: Profile) {
    await change.run(() => desktopApp.remove(address));
    leaving = undefined;
  }
</script>

{#if isAdding || profiles.length === 0}
  <SignInCard title="Connect to Bursar">
    <AddServerForm />
    {#if profiles.length > 0}
      <Button variant="quiet" onclick={() => (isAdding = false)}>Back to the saved servers</Button>
    {:else}
      <Button variant="quiet" onclick={() => (desktopApp.dialog = { name: "file" })}>
        Verify an exported log
      </Button>
    {/if}
  </SignInCard>
{:else}
  <SignInCard title="Choose a server">
    {#if change.error}<Banner tone="danger">{change.error.message}</Banner>{/if}
    <ul>
      {#each profiles as profile (profile.address)}
        <li>
          <button
            class="profile"
            onclick={() => {
              choose(profile);
            }}
          >
            <span class="row">
              <strong>{profile.name}</strong>
              {#if profile === desktopApp.chosen}<Badge tone="info">Current</Badge>{/if}
            </span>
            <span class="muted small">{profile.address}</span>
          </button>
          <Button
            variant="quiet"
            small
            icon={Trash}
            aria-label="Remove {profile.name}"
            onclick={() => (leaving = profile)}
          />
        </li>
      {/each}
    </ul>
    <Button onclick={() => (isAdding = true)}>Add a server</Button>
    <Button variant="quiet" onclick={() => (desktopApp.dialog = { name: "file" })}>
      Verify an exported log
    </Button>
  </SignInCard>
{/if}

{#if leaving}
  {@const profile = leaving}
  <Dialog
    title="Remove {profile.name}?"
    locked={change.isBusy}
    onclose={() => (leaving = undefined)}
    onsubmit={() => remove(profile)}
  >
    <p>You will be signed out of it. This computer keeps what it knows of its audit log.</p>
    {#snippet footer()}
      <Button onclick={() => (leaving = undefined)} disabled={change.isBusy}>Cancel</Button>
      <Button type="submit" variant="danger" busy={change.isBusy}>Remove server</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  ul {
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
  }
  li {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 4px 8px 4px 4px;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  .profile {
    display: grid;
    flex: 1;
    padding: 6px 8px;
    border-radius: var(--radius);
    text-align: left;
  }
  .profile:hover {
    background: var(--surface-hover);
  }
</style>
