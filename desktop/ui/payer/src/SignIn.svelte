<script lang="ts">
  import { BRAND, call, IS_VISIT, type Schemas } from "./api.ts";
  import { words } from "./format.ts";
  import Problem from "./Problem.svelte";
  import { Asked } from "./work.svelte.ts";

  const { error, isOpen }: { error: string | null; isOpen: boolean } = $props();

  const ERRORS: Record<string, string> = {
    link: "This link has been used, or is out of date.",
    forbidden: "You cannot sign in here.",
  };

  const status = new Asked<Schemas["Status"]>();
  void status.ask(() => call("GET", "/status"));

  async function signIn(provider: string) {
    // A visit that is still open would hide the account that is being signed in to.
    if (IS_VISIT) await call("POST", "/auth/logout", {}).catch(() => undefined);
    location.assign(`/api/v1/auth/login/${encodeURIComponent(provider)}?brand=${BRAND}`);
  }
</script>

<section class="card stack">
  <h2>Open your account</h2>
  <Problem text={error ? (ERRORS[error] ?? "The sign-in did not finish. Try again.") : undefined} />
  <p>Go back to the game, and open this page from there.</p>
  {#if isOpen && status.value?.sign_in_providers.length}
    <p class="muted">Or sign in, with the e-mail address that the game has for you.</p>
    {#each status.value.sign_in_providers as provider (provider)}
      <button class="primary" onclick={() => signIn(provider)}>
        Continue with {provider === "github" ? "GitHub" : words(provider)}
      </button>
    {/each}
  {/if}
</section>
