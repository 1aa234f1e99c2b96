<script lang="ts">
  import { call } from "../api/client.ts";
  import { context } from "../api/context.svelte.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Loaded from "../kit/Loaded.svelte";
  import { router } from "../shell/router.svelte.ts";
  import { providerName } from "../sign-in/names.ts";
  import SignInCard from "../sign-in/SignInCard.svelte";

  const status = new Resource(() => call("status.view", {}));
  const error = router.get("error");

  function signIn(provider: string) {
    location.assign(`/api/v1/auth/login/${encodeURIComponent(provider)}?brand=${context.brandId}`);
  }
</script>

<SignInCard title="Sign in to your account">
  {#if error}
    <Banner tone="danger">
      {error === "forbidden"
        ? "You cannot sign in here."
        : "The sign-in did not finish. Try again."}
    </Banner>
  {/if}
  <p class="muted">Use the e-mail address that the game has for you.</p>
  <Loaded resource={status}>
    {#snippet children({ sign_in_providers })}
      <div class="stack">
        {#each sign_in_providers as provider (provider)}
          <Button variant="primary" onclick={() => signIn(provider)}>
            Continue with {providerName(provider)}
          </Button>
        {:else}
          <Banner tone="warning">Sign-in is off.</Banner>
        {/each}
      </div>
    {/snippet}
  </Loaded>
</SignInCard>
