<script lang="ts">
  import { call } from "../api/client.ts";
  import { Problem } from "../api/problem.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Conversations from "../aria/Conversations.svelte";
  import GrantDialog from "../billing/GrantDialog.svelte";
  import Badge from "../kit/Badge.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Record from "../kit/Record.svelte";
  import RouteTabs from "../kit/RouteTabs.svelte";
  import Section from "../kit/Section.svelte";
  import Logins from "../logins/Logins.svelte";
  import ClaimsTable from "../regions/ClaimsTable.svelte";
  import RegionsTable from "../regions/RegionsTable.svelte";
  import type { Part } from "../shell/feature.ts";
  import { parts } from "../shell/parts.svelte.ts";
  import Wallets from "../wallets/Wallets.svelte";
  import PlayerActions from "./PlayerActions.svelte";
  import PlayerBilling from "./PlayerBilling.svelte";
  import PlayerFacts from "./PlayerFacts.svelte";
  import PlayerFunds from "./PlayerFunds.svelte";
  import PlayerHistory from "./PlayerHistory.svelte";
  import PlayerStatus from "./PlayerStatus.svelte";

  const { id }: { id: string } = $props();

  const VIEWS = {
    billing: "Billing",
    wallets: "Wallets",
    funds: "Deposits and withdrawals",
    regions: "Regions",
    logins: "Logins",
    conversations: "Conversations",
    history: "History",
  };

  const PARTS = new Map<string, Part>([
    ["funds", "finance_desk"],
    ["regions", "regions"],
    ["conversations", "aria"],
  ]);

  function isUsed([view]: [string, string]): boolean {
    const part = PARTS.get(view);
    return !part || parts.uses(part);
  }

  const views = $derived(Object.fromEntries(Object.entries(VIEWS).filter(isUsed)));

  // A player whose only payment is held has no record yet, but has events that say why.
  const resource = new Resource(async () => {
    try {
      return { player: await call("player.view", { path: { player: id } }) };
    } catch (error) {
      if (Problem.of(error).code !== "not_found") throw error;
      return { player: undefined };
    }
  });
</script>

<Record {resource} noun="Player" title={({ player }) => player?.name ?? id}>
  {#snippet badges({ player })}
    <Badge tone={player?.entitlement.active ? "good" : "neutral"}>
      {player?.entitlement.active ? "Has access" : "No access"}
    </Badge>
    {#if player}<PlayerStatus {player} />{/if}
  {/snippet}
  {#snippet actions({ player })}
    {#if player}
      <Button action="grant.issue" onclick={() => dialogs.open(GrantDialog, { player: id })}>
        Grant a subscription
      </Button>
      <PlayerActions {player} />
    {/if}
  {/snippet}
  {#snippet children({ player })}
    {#if player}
      <PlayerFacts {player} />
      <RouteTabs label="About this player" {views}>
        {#snippet children(view)}
          {#if view === "billing"}<PlayerBilling {id} {player} />
          {:else if view === "wallets"}<Wallets player={id} />
          {:else if view === "funds"}<PlayerFunds player={id} />
          {:else if view === "regions"}
            <RegionsTable query={{ player: id }}>
              {#snippet empty()}<p class="muted">
                  They own no region, and belong to none.
                </p>{/snippet}
            </RegionsTable>
            <Section title="Their takeovers"><ClaimsTable query={{ player: id }} /></Section>
          {:else if view === "logins"}<Logins of={{ player: id }} />
          {:else if view === "conversations"}<Conversations player={id} />
          {:else}<PlayerHistory player={id} />
          {/if}
        {/snippet}
      </RouteTabs>
    {:else}
      <PlayerBilling {id} {player} />
    {/if}
  {/snippet}
</Record>
