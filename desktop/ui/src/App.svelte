<script lang="ts">
  import { host } from "./host/current.ts";
  import Toasts from "./kit/Toasts.svelte";
  import { router } from "./shell/router.svelte.ts";
  import SessionGuard from "./shell/SessionGuard.svelte";
  import { theme } from "./shell/theme.svelte.ts";

  const { Frame } = host.parts;

  $effect.pre(() => {
    document.documentElement.dataset.theme = theme.shown;
  });
</script>

<svelte:window onpopstate={router.sync} />
<svelte:document onclick={router.followLink} />

{#if Frame}
  <Frame><SessionGuard /></Frame>
{:else}
  <SessionGuard />
{/if}
<Toasts />
