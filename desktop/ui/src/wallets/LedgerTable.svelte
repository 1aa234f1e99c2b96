<script lang="ts">
  import { type Snippet, untrack } from "svelte";

  import { PagedList } from "../api/resource.svelte.ts";
  import type { Query } from "../api/types.ts";
  import Amount from "../kit/Amount.svelte";
  import { words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { linkTo } from "../shell/links.ts";

  interface Props {
    query?: Query<"ledger.list">;
    /** An agent's log has a route, and a scope, of its own. */
    agent?: string;
    ofOneHolder?: boolean;
    empty: Snippet;
  }

  const { query = {}, agent, ofOneHolder = false, empty }: Props = $props();

  const list = new PagedList(untrack(() => agent) ? "agent.list_entries" : "ledger.list", () =>
    agent ? { path: { agent } } : { query },
  );
</script>

<PagedTable
  label="Balance log"
  {list}
  {empty}
  filters={ofOneHolder ? {} : query}
  columns={[
    end("Amount"),
    "Kind",
    ...(ofOneHolder ? [] : ["Holder"]),
    "Wallet",
    { label: "Note", spare: true },
    end("Balance"),
    end("When"),
  ]}
  key={(it) => it.seq}
>
  {#snippet row({
    amount,
    kind,
    holder,
    holder_kind,
    wallet,
    note,
    reference,
    balance,
    created_at,
  })}
    <td class="end"><Amount value={amount} /></td>
    <td>{words(kind)}</td>
    {#if !ofOneHolder}
      <td>
        {#if holder}<Id
            value={holder}
            label={holder_kind === "escrow" ? "Escrow" : holder}
            href={linkTo(holder_kind, holder)}
          />{:else}The brand{/if}
      </td>
    {/if}
    <td>{wallet}</td>
    <td class="spare wrap muted">{note ?? reference ?? "—"}</td>
    <td class="end"><Amount value={balance} /></td>
    <td class="end muted"><Time value={created_at} /></td>
  {/snippet}
</PagedTable>
