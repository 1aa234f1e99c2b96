<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Amount from "../kit/Amount.svelte";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import Id from "../kit/Id.svelte";
  import Record from "../kit/Record.svelte";
  import RouteTabs from "../kit/RouteTabs.svelte";
  import Time from "../kit/Time.svelte";
  import Logins from "../logins/Logins.svelte";
  import PlayersTable from "../players/PlayersTable.svelte";
  import { session } from "../shell/session.svelte.ts";
  import LedgerTable from "../wallets/LedgerTable.svelte";
  import WithdrawalsTable from "../withdrawals/WithdrawalsTable.svelte";
  import AgentActions from "./AgentActions.svelte";
  import AgentStatus from "./AgentStatus.svelte";
  import { percentOf } from "./rate.ts";

  const { id }: { id: string } = $props();

  const VIEWS = {
    balance: "Balance log",
    players: "Players",
    withdrawals: "Withdrawals",
    logins: "Logins",
  };

  const resource = new Resource(() => call("agent.view", { path: { agent: id } }));
</script>

<Record {resource} noun="Agent" title={(agent) => agent.name}>
  {#snippet badges(agent)}<AgentStatus {agent} />{/snippet}
  {#snippet actions(agent)}<AgentActions {agent} />{/snippet}
  {#snippet children({ wallets, commission_rate, brands, created_at })}
    <Facts>
      <Fact label="Balance">
        {#each wallets as { name, balance } (name + balance.currency)}<div>
            <Amount value={balance} />
          </div>{:else}Nothing yet{/each}
      </Fact>
      <Fact label="Commission">{percentOf(commission_rate)}%</Fact>
      <Fact label="Brands">{session.brandNames(brands)}</Fact>
      <Fact label="Id"><Id value={id} /></Fact>
      <Fact label="Created"><Time value={created_at} /></Fact>
    </Facts>
    <RouteTabs label="About this agent" views={VIEWS}>
      {#snippet children(view)}
        {#if view === "balance"}
          <LedgerTable agent={id} ofOneHolder>
            {#snippet empty()}<p class="muted">They have earned nothing yet.</p>{/snippet}
          </LedgerTable>
        {:else if view === "players"}
          <PlayersTable query={{ agent: id }}>
            {#snippet empty()}<p class="muted">
                They have no players. Assign one from that player's page.
              </p>{/snippet}
          </PlayersTable>
        {:else if view === "withdrawals"}
          <WithdrawalsTable query={{ agent: id }}>
            {#snippet empty()}<p class="muted">They have requested no withdrawal.</p>{/snippet}
          </WithdrawalsTable>
        {:else}<Logins of={{ agent: id }} />
        {/if}
      {/snippet}
    </RouteTabs>
  {/snippet}
</Record>
