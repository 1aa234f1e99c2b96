<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Amount from "../kit/Amount.svelte";
  import Banner from "../kit/Banner.svelte";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { words } from "../kit/format.ts";
  import Loaded from "../kit/Loaded.svelte";
  import Section from "../kit/Section.svelte";
  import Status from "../kit/Status.svelte";
  import Board from "../regions/Board.svelte";
  import Members from "../regions/Members.svelte";
  import OwnSubscriptions from "./OwnSubscriptions.svelte";

  const { player }: { player: string } = $props();

  const summary = new Resource(() => call("player.summary", { path: { player } }));
</script>

<Loaded resource={summary}>
  {#snippet children({ name, entitlement: { suspension, tier, subscriptions }, wallets, regions })}
    <div class="stack">
      {#if suspension}<Banner tone="danger" title="You are suspended">
          {suspension.reason}
        </Banner>{/if}
      <Facts>
        <Fact label="Player">{name ?? player}</Fact>
        <Fact label="Tier">{words(tier)}</Fact>
        {#each wallets as wallet (wallet.name + wallet.balance.currency)}
          <Fact label="{words(wallet.name)} wallet"><Amount value={wallet.balance} /></Fact>
        {/each}
      </Facts>
      <Section title="Subscriptions"><OwnSubscriptions {player} {subscriptions} /></Section>
      {#each suspension?.kind === "platform" ? [] : regions as region (region.id)}
        {@const isOwner = region.owner === player}
        <article class="stack" aria-label={region.name}>
          <div class="row">
            <h2>{region.name}</h2>
            <Status value={region.status} />
            <span class="muted">{isOwner ? "Your region" : `Owned by ${region.owner}`}</span>
          </div>
          <Members region={region.id} canManage={isOwner} />
          <Board region={region.id} reader={player} canModerate={isOwner} />
        </article>
      {/each}
    </div>
  {/snippet}
</Loaded>

<style>
  article {
    margin-top: 12px;
    padding: 16px;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
  }
</style>
