<script lang="ts">
  import Badge from "./Badge.svelte";
  import { words } from "./format.ts";
  import { toneOf } from "./status.ts";

  const { value }: { value: string } = $props();
</script>

<Badge tone={toneOf(value)}>{value === "deny" ? "Denied" : words(value)}</Badge>
