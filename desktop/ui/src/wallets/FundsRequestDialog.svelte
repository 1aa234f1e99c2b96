<!-- What deposits and withdrawals have in common. Its children are further `Fact`s. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { moneyText } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Status from "../kit/Status.svelte";
  import Time from "../kit/Time.svelte";

  interface Props {
    noun: string;
    of: Schemas["Deposit"] | Schemas["Withdrawal"];
    status: string;
    children: Snippet;
  }

  const { noun, of, status, children }: Props = $props();
</script>

<Dialog wide title="{noun} of {moneyText(of.amount)}" onsubmit={dialogs.close}>
  <Facts>
    <Fact label="Status"><Status value={status} /></Fact>
    <Fact label="Wallet">{of.wallet}</Fact>
    <Fact label="Received"><Time value={of.created_at} /></Fact>
    <Fact label="Reference"><Id value={of.reference} /></Fact>
    <Fact label="Id"><Id value={of.id} /></Fact>
    {@render children()}
  </Facts>
  {#if of.note}<p><strong>Note:</strong> {of.note}</p>{/if}
  {#if of.reason}<p><strong>Reason for the last decision:</strong> {of.reason}</p>{/if}
  {#snippet footer()}<Button type="submit">Close</Button>{/snippet}
</Dialog>
