<script lang="ts">
  import AgentLink from "../agents/AgentLink.svelte";
  import type { Schemas } from "../api/types.ts";
  import Banner from "../kit/Banner.svelte";
  import Chips from "../kit/Chips.svelte";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { count, exactTime } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Time from "../kit/Time.svelte";
  import { parts } from "../shell/parts.svelte.ts";
  import PlayerLink from "./PlayerLink.svelte";

  const { player }: { player: Schemas["PlayerDetailWithPermissions"] } = $props();

  const factions = $derived(
    Object.entries(player.faction_reputation).map(([name, points]) => `${name} ${points}`),
  );
</script>

{#if player.erased_at}
  <Banner tone="neutral" title="This player's personal data was erased">
    Their id and the books remain.
  </Banner>
{:else if player.merged_into}
  <Banner tone="neutral" title="This account was merged">
    What it had is now with <PlayerLink id={player.merged_into} />.
  </Banner>
{:else if player.deleted_at}
  <Banner tone="neutral" title="This player is deleted">
    To the app, they never existed. They can be restored.
  </Banner>
{:else if player.suspension}
  {@const { kind, reason, until } = player.suspension}
  <Banner
    tone="danger"
    title="Suspended from {kind === 'game' ? 'the game' : 'the whole platform'}{until
      ? ` until ${exactTime(until)}`
      : ''}"
  >
    {reason}
  </Banner>
{/if}
<Facts>
  <Fact label="Id"><Id value={player.id} /></Fact>
  <Fact label="E-mail"><Id value={player.email} label={player.email} /></Fact>
  <Fact label="Phone"><Id value={player.phone} label={player.phone} /></Fact>
  <Fact label="Tier">{player.entitlement.tier}</Fact>
  <Fact label="Features"><Chips values={player.entitlement.features} /></Fact>
  {#if parts.uses("aria")}<Fact label="Consciousness level">{player.consciousness_level}</Fact>{/if}
  <Fact label="Reputation">
    <span class="row">
      {player.reputation}{#if factions.length > 0}<Chips values={factions} />{/if}
    </span>
  </Fact>
  <Fact label="Level and tags">
    <span class="row">
      {player.level ?? "—"}{#if player.tags.length > 0}<Chips values={player.tags} />{/if}
    </span>
  </Fact>
  <Fact label="Streak">{count(player.streak, "day")}</Fact>
  {#if parts.uses("agents")}<Fact label="Agent">
      {#if player.agent}<AgentLink id={player.agent} />{:else}—{/if}
    </Fact>{/if}
  <Fact label="Last login"><Time value={player.last_login_at} /></Fact>
  <Fact label="First seen"><Time value={player.created_at} /></Fact>
</Facts>
