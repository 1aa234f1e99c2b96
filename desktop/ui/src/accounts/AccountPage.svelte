<!-- A player's own page, at /account/{brand}. It is the whole window, and none of the console. -->
<script lang="ts">
  import { call } from "../api/client.ts";
  import { context } from "../api/context.svelte.ts";
  import { Problem } from "../api/problem.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import { host } from "../host/current.ts";
  import Button from "../kit/Button.svelte";
  import Loaded from "../kit/Loaded.svelte";
  import OpenDialog from "../kit/OpenDialog.svelte";
  import Page from "../kit/Page.svelte";
  import AccountSignIn from "./AccountSignIn.svelte";
  import ClaimPlayer from "./ClaimPlayer.svelte";
  import OwnPlayer from "./OwnPlayer.svelte";

  context.brandId = Number(location.pathname.split("/")[2]) || 1;

  let isSignedOut = $state(host.hasNoSession?.() ?? false);
  context.onSignedOut = () => (isSignedOut = true);

  /** Null for someone who is signed in as an operator, or at another brand. */
  const account = new Resource(async () => {
    if (isSignedOut) return null;
    try {
      const own = await call("account.view", {});
      return own.is_player ? own : null;
    } catch (error) {
      if (["not_found", "forbidden"].includes(Problem.of(error).code)) return null;
      throw error;
    }
  });

  async function signOut() {
    await host.signOut();
    isSignedOut = true;
  }
</script>

<div class="window">
  {#if isSignedOut || account.value === null}
    <AccountSignIn />
  {:else}
    <main>
      <Loaded resource={account}>
        {#snippet children(own)}
          <Page title="Your {own?.brand_name} account" description={own?.email ?? undefined}>
            {#snippet actions()}<Button onclick={signOut}>Sign out</Button>{/snippet}
            {#if own?.player}<OwnPlayer player={own.player} />{:else}<ClaimPlayer />{/if}
          </Page>
        {/snippet}
      </Loaded>
    </main>
  {/if}
</div>
<OpenDialog />

<style>
  .window {
    display: flex;
    height: 100dvh;
    overflow-y: auto;
  }
  main {
    width: min(860px, 100%);
    margin: 0 auto;
  }
</style>
