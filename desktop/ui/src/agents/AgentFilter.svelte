<script lang="ts">
  import Filter from "../kit/Filter.svelte";
  import { router } from "../shell/router.svelte.ts";
  import { AgentNames } from "./names.ts";

  const agents = new AgentNames();
</script>

{#if agents.value?.length}<Filter name="agent" label="Agent" options={agents.options()} />
{:else if router.get("agent")}<Filter name="agent" label="Agent" />{/if}
