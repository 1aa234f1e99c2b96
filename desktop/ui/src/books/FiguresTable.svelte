<script lang="ts" generics="Row extends Schemas['Figures']">
  import type { Schemas } from "../api/types.ts";
  import Amount from "../kit/Amount.svelte";
  import { amountText, figure, isZero, words } from "../kit/format.ts";
  import Table from "../kit/Table.svelte";
  import { end } from "../kit/table.ts";

  interface Props {
    label: string;
    heading: string;
    rows: Row[];
    nameOf: (row: Row) => string;
  }

  const { label, heading, rows, nameOf }: Props = $props();

  const PARTS = ["gross", "refunds", "chargebacks", "fees"] as const;
</script>

<div>
  <Table
    {label}
    columns={[
      heading,
      { label: "Payments", end: true, spare: true },
      ...[...PARTS.map(words), "Net", "Tax included"].map(end),
    ]}
    items={rows}
    key={(it) => `${nameOf(it)} ${it.net.currency}`}
  >
    {#snippet row(it)}
      <td class="name wrap">{nameOf(it)}</td>
      <td class="end spare">{figure(it.payments)}</td>
      {#each PARTS as part (part)}
        <td class="end" class:muted={isZero(it[part])}>
          {amountText(it[part].amount)}
          {#if part === "fees" && it.unknown_fees > 0}
            <div class="muted small">{it.unknown_fees} not known</div>
          {/if}
        </td>
      {/each}
      <td class="end"><Amount value={it.net} /></td>
      <td class="end" class:muted={isZero(it.tax)}>{amountText(it.tax.amount)}</td>
    {/snippet}
  </Table>
</div>

<style>
  /* So that the columns of one table stand under those of the last. */
  .name {
    width: 22%;
  }
  .end {
    width: 11%;
  }
</style>
