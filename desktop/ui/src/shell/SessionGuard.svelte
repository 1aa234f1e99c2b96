<!-- Shows the console to someone who is signed in, and only the sign-in page to anyone else. -->
<script lang="ts">
  import { untrack } from "svelte";

  import { call } from "../api/client.ts";
  import { context } from "../api/context.svelte.ts";
  import { host } from "../host/current.ts";
  import Button from "../kit/Button.svelte";
  import ProblemView from "../kit/ProblemView.svelte";
  import SignInCard from "../sign-in/SignInCard.svelte";
  import SignInPage from "../sign-in/SignInPage.svelte";
  import { HOME, isConsolePath, router, withQuery } from "./router.svelte.ts";
  import { session } from "./session.svelte.ts";
  import Shell from "./Shell.svelte";

  const SIGN_IN = "/admin/sign-in";
  const RECONNECT_MS = 5000;
  const { Server } = host.parts;

  const isAtSignIn = $derived(router.path === SIGN_IN);
  const returnTo = $derived.by(() => {
    const asked = router.get("return_to") ?? HOME;
    return isConsolePath(asked) && !asked.startsWith(SIGN_IN) ? asked : HOME;
  });

  session.reset();

  // An action can change the caller's own scopes, or the brands.
  $effect(() => {
    // eslint-disable-next-line @typescript-eslint/no-unused-expressions -- subscribes
    context.revision;
    void untrack(() => session.load());
  });

  $effect(() => {
    if (session.me && isAtSignIn) router.replace(returnTo);
    else if (session.me === null && !isAtSignIn) {
      router.replace(withQuery(SIGN_IN, { return_to: router.address }));
    }
  });

  function reconnect() {
    call("status.view", {}).then(context.invalidate, () => undefined);
  }

  $effect(() => {
    if (!context.isOffline) return;
    const timer = setInterval(reconnect, RECONNECT_MS);
    return () => {
      clearInterval(timer);
    };
  });
</script>

<svelte:window ononline={reconnect} />

<div class="window">
  {#if session.status?.sandbox}
    <aside class="sandbox" aria-label="Sandbox">
      <strong>SANDBOX</strong> This instance is for testing. Do not take real payments with it.
    </aside>
  {/if}
  {#if session.me?.level === "user"}
    <SignInCard title="This console is for staff">
      <p class="muted">Your account has no access to it.</p>
      {#if session.me.brand_id}<a href="/account/{session.me.brand_id}">
          Go to your own account
        </a>{/if}
      <Button onclick={() => session.signOut()}>Sign out</Button>
      {#if Server}<Server />{/if}
    </SignInCard>
  {:else if session.me}
    {#if !isAtSignIn}<Shell />{/if}
  {:else if session.me === null}
    <SignInPage {returnTo} />
  {:else if session.problem}
    <SignInCard title="Bursar">
      <ProblemView problem={session.problem} />
      {#if Server}<Server />{/if}
    </SignInCard>
  {/if}
</div>

<style>
  .window {
    display: flex;
    flex-direction: column;
    height: 100vh;
  }
  .sandbox {
    padding: 5px 16px;
    background: var(--sandbox);
    color: var(--on-sandbox);
    font-size: 12.5px;
    text-align: center;
  }
  strong {
    margin-right: 8px;
    font-weight: 750;
    letter-spacing: 0.08em;
  }
</style>
