<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import Amount from "../kit/Amount.svelte";
  import Button from "../kit/Button.svelte";
  import { download } from "../kit/download.ts";
  import Empty from "../kit/Empty.svelte";
  import { amountText, isZero, shortUtcDay, words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import { end } from "../kit/table.ts";
  import { tooltip } from "../kit/tooltip.ts";
  import { links } from "../shell/links.ts";
  import { countryText, monthText } from "./words.ts";

  const { month }: { month: string } = $props();

  const SOURCES = {
    account: "the payer's account",
    shipping_address: "the shipping address",
    invoice: "the invoice",
    checkout: "the checkout's metadata",
    earlier_payment: "the player's earlier payment",
  };

  const list = new PagedList("movement.list", () => ({ query: { month } }));
</script>

<PagedTable
  label="Movements"
  {list}
  columns={[
    "Date",
    "Kind",
    "Reference",
    { label: "Player", spare: true },
    { label: "Country", spare: true },
    ...["Gross", "Fee", "Net", "Receipt"].map(end),
  ]}
  key={(it) => it.seq}
>
  {#snippet row(it)}
    {@const { receipt, country, coins } = it}
    <td>{shortUtcDay(it.date)}</td>
    <td>
      {it.is_deposit && it.kind === "sale" ? "Deposit" : words(it.kind)}
      {#if it.is_correction && it.kind !== "fee"}<div class="muted small">Correction</div>{/if}
      {#if it.concerns}<div class="muted small">For {monthText(it.concerns)}</div>{/if}
    </td>
    <td><Id value={it.reference} href={links.payment(it.payment)} /></td>
    <td class="spare">
      <Id
        value={it.player}
        href={it.player ? links.player(it.player) : undefined}
        label={it.player}
      />
    </td>
    <td class="spare">
      {#if country}
        <span {@attach tooltip(`${countryText(country.code)}, from ${SOURCES[country.source]}`)}>
          {country.code}
        </span>
      {:else}<span class="muted">—</span>{/if}
    </td>
    <td class="end" class:muted={isZero(it.gross)}>
      {amountText(it.gross.amount)}
      {#if coins}<div class="muted small">
          {coins.amount}
          {coins.coin} at {amountText(coins.rate)}
        </div>{/if}
    </td>
    <td class="end" class:muted={!it.fee || isZero(it.fee)}>
      {it.fee ? amountText(it.fee.amount) : "Not known"}
    </td>
    <td class="end"><Amount value={it.net} /></td>
    <td class="end">
      {#if receipt}
        <Button
          small
          variant="quiet"
          aria-label="Save {receipt}"
          onclick={() => download("receipt.view_any", { path: { receipt } }, `${receipt}.html`)}
        >
          {receipt}
        </Button>
      {/if}
    </td>
  {/snippet}
  {#snippet empty()}<Empty title="No money moved in this month" />{/snippet}
</PagedTable>
