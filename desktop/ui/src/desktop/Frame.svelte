<!-- Shows the console once there is a server to talk to. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import SignInCard from "../sign-in/SignInCard.svelte";
  import AcceptDialog from "./AcceptDialog.svelte";
  import { desktopApp } from "./app.svelte.ts";
  import { Attempt } from "./attempt.svelte.ts";
  import FileDialog from "./FileDialog.svelte";
  import ServerPicker from "./ServerPicker.svelte";
  import TrustKeyDialog from "./TrustKeyDialog.svelte";

  const { children }: { children: Snippet } = $props();

  const opening = new Attempt();
  const open = () => opening.run(() => desktopApp.load());
  void open();
</script>

{#if opening.error}
  <div class="window">
    <SignInCard title="Bursar cannot open">
      <Banner tone="danger">{opening.error.message}</Banner>
      <Button onclick={open}>Try again</Button>
    </SignInCard>
  </div>
{:else if desktopApp.chosen && !desktopApp.isPicking}
  {@render children()}
{:else if desktopApp.saved}
  <div class="window"><ServerPicker profiles={desktopApp.saved.profiles} /></div>
{/if}

{#if desktopApp.dialog?.name === "accept"}
  <AcceptDialog />
{:else if desktopApp.dialog?.name === "file"}
  <FileDialog />
{:else if desktopApp.dialog?.name === "trust"}
  <TrustKeyDialog key={desktopApp.dialog.key} />
{/if}

<style>
  .window {
    display: flex;
    height: 100vh;
    overflow-wrap: anywhere;
  }
</style>
