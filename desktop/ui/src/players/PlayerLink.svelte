<script lang="ts">
  import Id from "../kit/Id.svelte";
  import { links } from "../shell/links.ts";

  const { id }: { id: string | null } = $props();
</script>

<Id value={id} label={id} href={links.player(id)} />
