<!-- Who the two accounts are, and what becomes of all that is not an asset. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Banner from "../kit/Banner.svelte";
  import { calendarDate, isForEver } from "../kit/format.ts";
  import Table from "../kit/Table.svelte";

  const { report }: { report: Schemas["MergeReport"] } = $props();

  const accounts = $derived([
    { role: "Closed", ...report.closed },
    { role: "Kept", ...report.kept },
    { role: "Afterwards", ...report.kept, ...report.afterwards },
  ]);

  function date(time: string | null): string {
    if (!time) return "None";
    return isForEver(time) ? "For ever" : calendarDate(time);
  }
</script>

<Table
  label="The two accounts"
  columns={["Account", "Player", "Tier", "Paid through"]}
  items={accounts}
  key={({ role }) => role}
>
  {#snippet row({ role, id, name, created_at, tier, paid_through })}
    <td>{role}</td>
    <td class="wrap">
      {name ? `${name} (${id})` : id}
      {#if role !== "Afterwards"}<div class="muted small">Joined {date(created_at)}</div>{/if}
    </td>
    <td>{tier}</td>
    <td>{date(paid_through)}</td>
  {/snippet}
</Table>
<Banner tone="warning">
  <p>
    Their memberships move too, and {report.closed.id} is closed. Its reputation and history stay with
    it.
  </p>
  {#each report.notes as { topic, message } (topic)}<p class="note">{message}</p>{/each}
</Banner>

<style>
  .note {
    margin-top: 6px;
  }
</style>
