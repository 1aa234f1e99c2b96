<script lang="ts">
  import type { Snippet } from "svelte";

  import { AgentNames } from "../agents/names.ts";
  import { PagedList } from "../api/resource.svelte.ts";
  import type { Query, Schemas } from "../api/types.ts";
  import Amount from "../kit/Amount.svelte";
  import Badge from "../kit/Badge.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Id from "../kit/Id.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { linkTo } from "../shell/links.ts";
  import { waiting } from "../shell/waiting.svelte.ts";
  import FundsRequestReference from "../wallets/FundsRequestReference.svelte";
  import WithdrawalDialog from "./WithdrawalDialog.svelte";
  import { refusalOf, SHOWN_STATUSES, stepsOf, takeStep, WARNINGS } from "./withdrawals.ts";

  interface Props {
    label?: string;
    query: Query<"withdrawal.list">;
    /** The part of the query that the reader chose. */
    filters?: object;
    empty: Snippet;
  }

  const { label = "Withdrawals", query, filters, empty }: Props = $props();

  const list = new PagedList(
    "withdrawal.list",
    () => ({ query }),
    () => waiting.follow("withdrawals"),
  );
  const agents = new AgentNames();

  const nameOf = ({ holder, holder_kind }: Schemas["Withdrawal"]) =>
    holder_kind === "agent" ? agents.of(holder) : holder;
  const open = (withdrawal: Schemas["Withdrawal"]) =>
    dialogs.open(WithdrawalDialog, { withdrawal, name: nameOf(withdrawal) });
</script>

<PagedTable
  {label}
  {list}
  {filters}
  {empty}
  columns={[
    end("Amount"),
    "Status",
    "To",
    "Reference",
    { label: "Requested", end: true, spare: true },
    ACTIONS,
  ]}
  key={(it) => it.id}
  onopen={open}
>
  {#snippet row(withdrawal)}
    {@const { holder, holder_kind } = withdrawal}
    <td class="end"><Amount value={withdrawal.amount} /></td>
    <td class="wrap">
      <Status value={SHOWN_STATUSES[withdrawal.status]} />
      {#if withdrawal.warning}<Badge tone="danger">{WARNINGS[withdrawal.warning].badge}</Badge>{/if}
    </td>
    <td>
      {#if holder_kind === "agent"}<Badge>Agent</Badge>{/if}
      <Id value={holder} label={nameOf(withdrawal)} href={linkTo(holder_kind, holder)} />
    </td>
    <td><FundsRequestReference of={withdrawal} onclick={() => open(withdrawal)} /></td>
    <td class="end muted spare"><Time value={withdrawal.created_at} /></td>
    <td class="end">
      {#each stepsOf(withdrawal) as step (step.verdict)}
        <Button
          small
          action={step.operation}
          refusal={refusalOf(step, withdrawal)}
          onclick={() => takeStep(step, withdrawal, nameOf(withdrawal))}
        >
          {step.label}
        </Button>
      {/each}
    </td>
  {/snippet}
</PagedTable>
