<script lang="ts">
  import { Action } from "../api/action.svelte.ts";
  import { call } from "../api/client.ts";
  import { Problem } from "../api/problem.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Loaded from "../kit/Loaded.svelte";
  import ProblemBanner from "../kit/ProblemBanner.svelte";

  const freshToken = async () => (await call("account.start_claim", {})).token;

  const candidates = new Resource(async () => {
    try {
      return (await call("account.preview_claim", { body: { token: await freshToken() } })).items;
    } catch (error) {
      if (Problem.of(error).code === "claim_failed") return [];
      throw error;
    }
  });
  const action = new Action();

  // The page may have been open for longer than a token lasts.
  async function claim(player: string) {
    try {
      await action.run("account.claim", { body: { token: await freshToken(), player } });
    } catch (error) {
      action.problem = Problem.of(error);
    }
  }
</script>

<Loaded resource={candidates}>
  {#snippet children(players)}
    <div class="stack">
      {#each players as { id, name } (id)}
        <Banner title="Is this you?">
          {name ?? id} has your e-mail address.
          {#snippet actions()}<Button
              variant="primary"
              busy={action.isBusy}
              onclick={() => claim(id)}
            >
              This is me
            </Button>{/snippet}
        </Banner>
      {:else}
        <Banner tone="warning" title="No player has this address">
          Sign out, and use the address that the game has for you.
        </Banner>
      {/each}
      {#if action.problem}<ProblemBanner problem={action.problem} />{/if}
    </div>
  {/snippet}
</Loaded>
