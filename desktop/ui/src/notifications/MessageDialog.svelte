<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { exactTime } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Table from "../kit/Table.svelte";
  import Time from "../kit/Time.svelte";

  const { delivery }: { delivery: Schemas["OutgoingDelivery"] } = $props();

  const attempts = $derived([...delivery.attempts.entries()].reverse());
</script>

<Dialog wide title={delivery.message.type} onsubmit={dialogs.close}>
  <Facts>
    <Fact label="Id"><Id value={delivery.message.id} /></Fact>
    <Fact label="Subject"><Id value={delivery.message.subject} /></Fact>
    <Fact label="Version">{delivery.message.version}</Fact>
    <Fact label="Next attempt"><Time value={delivery.next_attempt_at} otherwise="None" /></Fact>
  </Facts>
  <Table label="Attempts" columns={["Attempt", "Result"]} items={attempts} key={([index]) => index}>
    {#snippet row([, { at, error, http_status, answer }])}
      <td>{exactTime(at)}</td>
      <td class="wrap">
        {error ?? `Delivered, with status ${String(http_status)}.`}
        {#if answer}<p><code class="answer">{answer}</code></p>{/if}
      </td>
    {/snippet}
  </Table>
  {#snippet footer()}<Button onclick={dialogs.close}>Close</Button>{/snippet}
</Dialog>

<style>
  .answer {
    overflow-wrap: anywhere;
  }
</style>
