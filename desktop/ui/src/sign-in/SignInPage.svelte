<script lang="ts">
  import { Problem } from "../api/problem.ts";
  import { host } from "../host/current.ts";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import { router } from "../shell/router.svelte.ts";
  import { session } from "../shell/session.svelte.ts";
  import { providerName } from "./names.ts";
  import SignInCard from "./SignInCard.svelte";

  const { returnTo }: { returnTo: string } = $props();
  const { Server } = host.parts;

  // The address carries only a code, so that a link cannot put words on this page.
  const FAILURES = new Map([
    ["forbidden", "This account may not sign in. Ask an administrator to add it to the allowlist."],
    ["rate_limited", "There were too many attempts. Wait a minute and try again."],
    ["provider_unavailable", "The sign-in provider did not answer. Try again in a moment."],
  ]);

  let attempt = $state.raw<AbortController>();
  let failure = $state<string>();
  const providers = $derived(session.status?.sign_in_providers ?? []);
  const message = $derived.by(() => {
    const code = router.get("error");
    return failure ?? (code && (FAILURES.get(code) ?? "The sign-in did not finish. Try again."));
  });

  async function signIn(provider: string) {
    const { signal } = (attempt = new AbortController());
    failure = undefined;
    try {
      await host.signIn(provider, returnTo, signal);
      await session.load();
    } catch (error) {
      if (!signal.aborted) failure = Problem.of(error).message;
    } finally {
      if (attempt?.signal === signal) attempt = undefined;
    }
  }

  function cancel() {
    attempt?.abort();
    attempt = undefined;
  }
</script>

<!-- Back from the provider can restore this page as it was left. -->
<svelte:window onpageshow={cancel} />

<SignInCard title="Sign in to Bursar">
  {#if message}
    <Banner tone="danger">{message}</Banner>
  {:else if session.shutOut}
    <Banner tone="warning">{session.shutOut} Sign in with another, or ask an administrator.</Banner>
  {:else if session.hasLapsed}
    <Banner>Your session has ended. Sign in to go on where you were.</Banner>
  {/if}
  {#if attempt}
    <p class="muted" role="status">Waiting for you to sign in with your browser…</p>
    <Button onclick={cancel}>Cancel</Button>
  {:else}
    {#each providers as provider, index (provider)}
      <Button variant={index === 0 ? "primary" : "plain"} onclick={() => signIn(provider)}>
        Continue with {providerName(provider)}
      </Button>
    {:else}
      <Banner tone="warning" title="Sign-in is off">
        Set <code>SIGN_IN_PROVIDERS</code> and <code>FIRST_OPERATOR</code> on the worker to turn it on.
      </Banner>
    {/each}
  {/if}
  {#if Server}<Server />{/if}
</SignInCard>
