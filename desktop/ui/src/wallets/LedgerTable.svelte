<script lang="ts">
  import { type Snippet, untrack } from "svelte";

  import { AgentNames } from "../agents/names.ts";
  import { PagedList } from "../api/resource.svelte.ts";
  import type { Query } from "../api/types.ts";
  import Amount from "../kit/Amount.svelte";
  import { words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { links, linkTo } from "../shell/links.ts";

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
  const agents = new AgentNames();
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
            label={holder_kind === "escrow"
              ? "Escrow"
              : holder_kind === "agent"
                ? agents.of(holder)
                : holder}
            href={linkTo(holder_kind, holder)}
          />{:else}The brand{/if}
      </td>
    {/if}
    <td>{wallet}</td>
    {#if note}<td class="spare wrap muted">{note}</td>
    {:else}<td class="spare">
        <Id
          value={reference}
          href={kind.startsWith("commission") ? links.payment(reference) : undefined}
        />
      </td>{/if}
    <td class="end"><Amount value={balance} /></td>
    <td class="end muted"><Time value={created_at} /></td>
  {/snippet}
</PagedTable>
