<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Badge from "../kit/Badge.svelte";
  import { standingOf } from "./wording.ts";

  const { dispute }: { dispute: Schemas["DisputeCase"] } = $props();

  const { text, tone } = $derived(standingOf(dispute));
</script>

<Badge {tone}>{text}</Badge>
