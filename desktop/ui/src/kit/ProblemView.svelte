<!-- Stands in for something that could not be read. -->
<script lang="ts">
  import CircleAlert from "@lucide/svelte/icons/circle-alert";
  import Lock from "@lucide/svelte/icons/lock";
  import SearchX from "@lucide/svelte/icons/search-x";
  import WifiOff from "@lucide/svelte/icons/wifi-off";

  import { context } from "../api/context.svelte.ts";
  import type { Problem } from "../api/problem.ts";
  import Button from "./Button.svelte";
  import Empty from "./Empty.svelte";
  import Id from "./Id.svelte";

  const { problem }: { problem: Problem } = $props();
</script>

{#snippet retry()}<Button onclick={context.invalidate}>Try again</Button>{/snippet}

{#if problem.code === "offline"}
  <Empty title="Bursar cannot be reached" icon={WifiOff} actions={retry}>
    Check your connection. This loads by itself once it is back.
  </Empty>
{:else if problem.code === "forbidden"}
  <Empty title="You do not have access to this" icon={Lock}>
    {#if problem.details.missing_scope}
      It needs the scope <code>{problem.details.missing_scope}</code>. An operator who holds
      <code>admin.scopes.grant</code> can give it to you.
    {:else}
      {problem.message}
    {/if}
  </Empty>
{:else if problem.code === "not_found"}
  <Empty title={problem.message} icon={SearchX}>Check the id, and which brand is selected.</Empty>
{:else}
  <Empty title="This could not be loaded" icon={CircleAlert} actions={retry}>
    {problem.message}
    {#if problem.details.request_id}<br />Request <Id value={problem.details.request_id} />{/if}
  </Empty>
{/if}
