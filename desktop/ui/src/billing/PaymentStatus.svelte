<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Badge from "../kit/Badge.svelte";
  import Status from "../kit/Status.svelte";
  import { isUnexplained, isWithoutPlayer } from "./wording.ts";

  const { payment }: { payment: Schemas["Payment"] } = $props();

  const TONES = { open: "warning", closed: "neutral", lost: "danger", won: "neutral" } as const;
</script>

<Status value={payment.status} />
{#if isWithoutPlayer(payment)}<Badge tone="warning">Given to nobody</Badge>{/if}
{#if payment.awaits_owner || isUnexplained(payment)}<Badge tone="warning">Needs you</Badge>{/if}
{#if payment.dispute}<Badge tone={TONES[payment.dispute]}>Dispute {payment.dispute}</Badge>{/if}
