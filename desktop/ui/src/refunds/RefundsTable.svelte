<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Amount from "../kit/Amount.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Status from "../kit/Status.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Table from "../kit/Table.svelte";
  import Time from "../kit/Time.svelte";
  import { showOutcome } from "./outcome.ts";
  import ResolveDialog from "./ResolveDialog.svelte";

  const { refunds }: { refunds: Schemas["Refund"][] } = $props();
</script>

<Table
  label="Refunds"
  columns={[end("Amount"), "Status", "Reason", end("Asked for"), ACTIONS]}
  items={refunds}
  key={(it) => it.id}
>
  {#snippet row(refund)}
    <td class="end"><Amount value={refund.amount} /></td>
    <td><Status value={refund.status} /></td>
    <td class="wrap">
      {refund.reason}
      {#if refund.error}<p class="muted small">{refund.error}</p>{/if}
    </td>
    <td class="end muted"><Time value={refund.created_at} /></td>
    <td class="end">
      {#if refund.status === "unknown"}
        <Button
          small
          action="refund.resolve"
          onclick={() => dialogs.open(ResolveDialog, { refund })}
        >
          Resolve
        </Button>
      {:else if refund.status === "link_issued"}
        <Button small action="refund.request" onclick={() => showOutcome(refund)}>Show link</Button>
      {/if}
    </td>
  {/snippet}
</Table>
