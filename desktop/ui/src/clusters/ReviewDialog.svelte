<script lang="ts" module>
  import type { Schemas } from "../api/types.ts";

  export const EVIDENCE: Record<Schemas["EvidenceKind"], string> = {
    payment_identity: "Same PayPal account",
    device: "Same device",
    address: "Same address within 24 hours",
    app_report: "Reported by the app",
  };
</script>

<script lang="ts">
  import Banner from "../kit/Banner.svelte";
  import Choices from "../kit/Choices.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import { end } from "../kit/table.ts";
  import Table from "../kit/Table.svelte";
  import Time from "../kit/Time.svelte";

  const { cluster }: { cluster: Schemas["Cluster"] } = $props();

  const VERDICTS = {
    escalate: { title: "Escalate", detail: "Someone else should look at it." },
    confirm: {
      title: "Confirm",
      detail: "They are one person. The app is told, and nobody is punished by Bursar.",
    },
    override: {
      title: "Override",
      detail: "They are different people, and are not raised together again.",
    },
  };

  let verdict = $state<Schemas["Verdict"]>("escalate");
  let reason = $state("");
</script>

<FormDialog
  wide
  title="Review these accounts"
  submitLabel="Record verdict"
  operation="cluster.review"
  input={() => ({
    path: { cluster: cluster.id },
    body: { verdict, reason, players: cluster.players },
  })}
  done="The verdict was recorded."
>
  {#if cluster.reason}<Banner tone="neutral" title="Last {cluster.status}">
      {cluster.reason}
    </Banner>{/if}
  <Table
    label="Evidence"
    columns={["Evidence", "Accounts", end("Seen")]}
    items={[...cluster.evidence.entries()]}
    key={([index]) => index}
  >
    {#snippet row([, { kind, fingerprint, note, players, seen_at }])}
      <td class="wrap">{EVIDENCE[kind]} <span class="muted small">{note ?? fingerprint}</span></td>
      <td class="wrap">{players.join(", ")}</td>
      <td class="end muted"><Time value={seen_at} /></td>
    {/snippet}
  </Table>
  <Choices label="Verdict" options={VERDICTS} bind:value={verdict} />
  <ReasonField bind:value={reason} />
</FormDialog>
