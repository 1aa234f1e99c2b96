<script lang="ts">
  import type { Snippet } from "svelte";

  import type { PagedList } from "../api/resource.svelte.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Amount from "../kit/Amount.svelte";
  import Id from "../kit/Id.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { links } from "../shell/links.ts";
  import PaymentStatus from "./PaymentStatus.svelte";

  interface Props {
    list: PagedList<"payment.list">;
    filters?: object;
    ofOnePlayer?: boolean;
    empty: Snippet;
  }

  const { ofOnePlayer, ...table }: Props = $props();
</script>

<PagedTable
  label="Payments"
  columns={[
    end("Amount"),
    "Status",
    ...(ofOnePlayer ? [] : ["Player"]),
    { label: "Plan", spare: true },
    { label: "Provider", spare: true },
    "Reference",
    end("Paid"),
  ]}
  key={(payment) => payment.id}
  href={(payment) => links.payment(payment.id)}
  {...table}
>
  {#snippet row(payment)}
    <td class="end amount"><Amount value={payment.amount} /></td>
    <td class="wrap"><PaymentStatus {payment} /></td>
    {#if !ofOnePlayer}<td><PlayerLink id={payment.player} /></td>{/if}
    <td class="spare">{payment.plan ?? ""}</td>
    <td class="spare">{PROVIDER_NAMES[payment.provider]}</td>
    <td><Id value={payment.reference} href={links.payment(payment.id)} /></td>
    <td class="end muted"><Time value={payment.paid_at} /></td>
  {/snippet}
</PagedTable>

<style>
  .amount {
    width: 100px;
  }
</style>
