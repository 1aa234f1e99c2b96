<script lang="ts">
  import type { Snippet } from "svelte";

  import { PagedList } from "../api/resource.svelte.ts";
  import type { Query } from "../api/types.ts";
  import Amount from "../kit/Amount.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { words } from "../kit/format.ts";
  import PagedTable from "../kit/PagedTable.svelte";
  import { Selection } from "../kit/selection.svelte.ts";
  import Status from "../kit/Status.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Tick from "../kit/Tick.svelte";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { waiting } from "../shell/waiting.svelte.ts";
  import FundsRequestReference from "../wallets/FundsRequestReference.svelte";
  import DepositDialog from "./DepositDialog.svelte";
  import { decide, decideMany, DECISIONS } from "./deposits.ts";

  interface Props {
    query: Query<"deposit.list">;
    /** The part of the query that the reader chose. */
    filters?: object;
    /** What stands beside the bulk actions. */
    children?: Snippet;
    empty: Snippet;
  }

  const { query, filters, children, empty }: Props = $props();

  const list = new PagedList(
    "deposit.list",
    () => ({ query }),
    () => waiting.follow("deposits"),
  );
  const selection = new Selection(() => list.items.filter((it) => DECISIONS[it.status].length > 0));
  const offered = $derived(
    (["approve", "decline", "recycle"] as const).filter((decision) =>
      list.items.some(({ status }) => DECISIONS[status].includes(decision)),
    ),
  );
</script>

<div class="tools row">
  <div class="row">{@render children?.()}</div>
  {#each offered as decision (decision)}
    {@const fit = selection.items.filter(({ status }) => DECISIONS[status].includes(decision))}
    <Button
      variant={fit.length > 0 && decision === "approve" ? "primary" : "plain"}
      action="deposit.decide"
      refusal={fit.length > 0 ? undefined : { message: `Tick the deposits to ${decision}.` }}
      onclick={() => decideMany(fit, decision, selection.clear)}
    >
      {words(decision)}
      {fit.length || ""} selected
    </Button>
  {/each}
</div>
<PagedTable
  label="Deposits"
  {list}
  {filters}
  {empty}
  columns={[
    end("Amount"),
    "Status",
    "Player",
    "Reference",
    { label: "Received", end: true, spare: true },
    ACTIONS,
  ]}
  key={(it) => it.id}
  onopen={(deposit) => dialogs.open(DepositDialog, { deposit })}
>
  {#snippet selectAll()}<Tick {selection} />{/snippet}
  {#snippet row(deposit)}
    {@const decisions = DECISIONS[deposit.status]}
    <td>
      {#if decisions.length > 0}<Tick {selection} item={deposit} name={deposit.reference} />{/if}
    </td>
    <td class="end"><Amount value={deposit.amount} /></td>
    <td><Status value={deposit.status} /></td>
    <td><PlayerLink id={deposit.player} /></td>
    <td>
      <FundsRequestReference
        of={deposit}
        onclick={() => dialogs.open(DepositDialog, { deposit })}
      />
    </td>
    <td class="end muted spare"><Time value={deposit.created_at} /></td>
    <td class="end">
      {#each decisions as decision (decision)}
        <Button small action="deposit.decide" onclick={() => decide(deposit, decision)}>
          {words(decision)}
        </Button>
      {/each}
    </td>
  {/snippet}
</PagedTable>

<style>
  .tools > .row {
    margin-right: auto;
  }
</style>
