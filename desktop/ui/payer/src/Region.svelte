<script lang="ts">
  import type { Schemas } from "./api.ts";
  import Board from "./Board.svelte";
  import { day, words } from "./format.ts";
  import Members from "./Members.svelte";

  const { region, reader }: { region: Schemas["Region"]; reader: string } = $props();

  const isOwner = $derived(region.owner === reader);
  const isLapsing = $derived(["suspended", "grace"].includes(region.status));
</script>

<section class="card stack" aria-label={region.name}>
  <h2>{region.name}</h2>
  <p class="muted">
    {isOwner ? "Your region" : `Owned by ${region.owner}`} · {words(region.status)}
  </p>
  {#if isOwner && isLapsing}
    <p class="trouble">
      {region.suspended_for === "operator"
        ? "The game's staff have suspended this region. Ask them for help."
        : "This region is not paid for. Renew its plan to keep it: until then another player can take it over, and in the end it is removed."}
    </p>
  {/if}
  {#if isOwner && region.status === "active" && region.lapses_at}
    <p>Unless its plan is renewed, it lapses on {day(region.lapses_at)}.</p>
  {/if}
  <Members region={region.id} canManage={isOwner} />
  <Board region={region.id} {reader} canModerate={isOwner} />
</section>
