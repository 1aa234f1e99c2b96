<!-- Links an account that has just signed in to the player who has its address. -->
<script lang="ts">
  import { call, type Page, Refusal, type Schemas } from "./api.ts";
  import Problem from "./Problem.svelte";
  import { session } from "./session.svelte.ts";
  import { Asked, Task } from "./work.svelte.ts";

  const freshToken = async () =>
    (await call<Schemas["ClaimToken"]>("POST", "/account/claim-token", {})).token;

  const candidates = new Asked<Schemas["Claimable"][]>();
  const task = new Task();

  void candidates.ask(async () => {
    try {
      const body = { token: await freshToken() };
      return (await call<Page<Schemas["Claimable"]>>("POST", "/account/claim/preview", body)).items;
    } catch (error) {
      if (error instanceof Refusal && error.code === "claim_failed") return [];
      throw error;
    }
  });

  // The page may have been open for longer than a token lasts.
  async function claim(player: string) {
    await call("POST", "/account/claim", { token: await freshToken(), player });
    await session.reload();
  }
</script>

<Problem text={candidates.problem ?? task.problem} />
{#each candidates.value ?? [] as { id, name } (id)}
  <section class="card stack">
    <h2>Is this you?</h2>
    <p>{name ?? id} has your e-mail address.</p>
    <button class="primary" onclick={() => task.run(() => claim(id))}>This is me</button>
  </section>
{:else}
  {#if candidates.value}
    <p class="trouble">
      No player has this address. Sign out, and use the one that the game has for you.
    </p>
  {/if}
{/each}
