<script lang="ts">
  import Account from "./Account.svelte";
  import { call, IS_VISIT, type Schemas } from "./api.ts";
  import Claim from "./Claim.svelte";
  import { inkOn } from "./format.ts";
  import Problem from "./Problem.svelte";
  import { session } from "./session.svelte.ts";
  import SignIn from "./SignIn.svelte";
  import { Asked, Task } from "./work.svelte.ts";

  const config = new Asked<Schemas["PublicConfig"]>();
  const look = $derived(config.value?.frontend_config);
  const name = $derived(look?.title ?? config.value?.name);
  const leaving = new Task();

  /** After a link that did not open, any session in this browser may be somebody else's. */
  let error = $state(new URLSearchParams(location.search).get("error"));

  void config.ask(() => call("GET", "/public/config"));
  void session.start();

  $effect(() => {
    if (name) document.title = `Your ${name} account`;
    const colour = look?.theme_color;
    if (!colour) return;
    document.documentElement.style.setProperty("--brand", colour);
    document.documentElement.style.setProperty("--on-brand", inkOn(colour));
  });

  async function signOut() {
    await call("POST", "/auth/logout", {});
    [session.account, session.own, session.notice, error] = [null, undefined, undefined, null];
  }
</script>

<header>
  <div>
    {#if look?.logo_url}<img src={look.logo_url} alt="" />{/if}
    <h1>{name ?? "Your account"}</h1>
  </div>
</header>
<main
  aria-busy={!session.problem &&
    (session.account === undefined || !(config.value ?? config.problem))}
>
  <Problem text={session.problem ?? leaving.problem} />
  {#if session.account === null || error === "link"}
    <SignIn {error} isOpen={config.value?.players_sign_in ?? false} />
  {:else if session.account}
    {#if session.account.return_url}<a href={session.account.return_url}>
        Back to {name ?? "the game"}
      </a>{/if}
    {#if look?.maintenance && look.maintenance_message}<p class="notice text">
        {look.maintenance_message}
      </p>{/if}
    {#if session.own}
      <Account {...session.own} />
    {:else if IS_VISIT}
      <SignIn error="link" isOpen={false} />
    {:else}
      <Claim />
    {/if}
    <footer class="spread">
      <span>
        {#if look?.support_url}<a href={look.support_url}>Get help</a>{/if}
      </span>
      <button onclick={() => leaving.run(signOut)}>Sign out</button>
    </footer>
  {/if}
</main>

<style>
  header {
    background: var(--brand);
    color: var(--on-brand);
  }
  header div,
  main {
    max-width: 40rem;
    margin: 0 auto;
    padding: 16px;
  }
  header div {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  img {
    max-width: 40%;
    height: 40px;
    object-fit: contain;
  }
  main {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 24px;
  }
</style>
