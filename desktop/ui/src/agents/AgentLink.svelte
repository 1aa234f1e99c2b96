<script lang="ts">
  import Id from "../kit/Id.svelte";
  import { links } from "../shell/links.ts";
  import { AgentNames } from "./names.ts";

  const { id }: { id: string } = $props();

  const agents = new AgentNames();
</script>

<Id value={id} label={agents.of(id)} href={links.agent(id)} />
