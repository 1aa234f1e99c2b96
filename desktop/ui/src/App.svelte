<script lang="ts">
  import { host } from "./host/current.ts";
  import Toasts from "./kit/Toasts.svelte";
  import Gate from "./shell/Gate.svelte";
  import { router } from "./shell/router.svelte.ts";
  import { theme } from "./shell/theme.svelte.ts";

  const { Frame } = host.parts;

  $effect.pre(() => {
    document.documentElement.dataset.theme = theme.shown;
  });
</script>

<svelte:window onpopstate={router.sync} />
<svelte:document onclick={router.followLink} />

{#if Frame}
  <Frame><Gate /></Frame>
{:else}
  <Gate />
{/if}
<Toasts />
