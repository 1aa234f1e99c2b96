<!-- Shows the console once there is a server to talk to. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Doorway from "../sign_in/Doorway.svelte";
  import AcceptDialog from "./AcceptDialog.svelte";
  import { Attempt } from "./attempt.svelte.ts";
  import { desk } from "./desk.svelte.ts";
  import FileDialog from "./FileDialog.svelte";
  import ServerPicker from "./ServerPicker.svelte";
  import TrustKeyDialog from "./TrustKeyDialog.svelte";

  const { children }: { children: Snippet } = $props();

  const opening = new Attempt();
  const open = () => opening.run(() => desk.load());
  void open();
</script>

{#if opening.error}
  <div class="window">
    <Doorway title="Bursar cannot open">
      <Banner tone="danger">{opening.error.message}</Banner>
      <Button onclick={open}>Try again</Button>
    </Doorway>
  </div>
{:else if desk.chosen && !desk.isPicking}
  {@render children()}
{:else if desk.saved}
  <div class="window"><ServerPicker profiles={desk.saved.profiles} /></div>
{/if}

{#if desk.dialog?.name === "accept"}
  <AcceptDialog />
{:else if desk.dialog?.name === "file"}
  <FileDialog />
{:else if desk.dialog?.name === "trust"}
  <TrustKeyDialog key={desk.dialog.key} />
{/if}

<style>
  .window {
    display: flex;
    height: 100vh;
    overflow-wrap: anywhere;
  }
</style>
