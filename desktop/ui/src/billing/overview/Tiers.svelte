<script lang="ts">
  import type { Schemas } from "../../api/types.ts";

  const { tiers }: { tiers: Schemas["TierCount"][] } = $props();

  const total = $derived(tiers.reduce((sum, tier) => sum + tier.active, 0));
</script>

<div>
  <a class="total" href="/admin/subscriptions?active=true">{total}</a>
  <p class="muted small">give access now</p>
</div>
<ul class="stack" aria-label="Active subscriptions by tier">
  {#each tiers as { tier, active, in_grace } (tier)}
    <li>
      <div class="row">
        <span class="name">{tier}</span>
        {#if in_grace > 0}<span class="muted small">{in_grace} late</span>{/if}
        <strong>{active}</strong>
      </div>
      <div class="track">
        <span class="paid" style:width="{((active - in_grace) / total) * 100}%"></span>
        <span class="late" style:width="{(in_grace / total) * 100}%"></span>
      </div>
    </li>
  {/each}
</ul>

<style>
  .total {
    color: inherit;
    font-size: 26px;
    font-weight: 620;
    line-height: 1.2;
  }
  ul {
    margin-top: 6px;
  }
  .name {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .track {
    display: flex;
    height: 6px;
    margin-top: 5px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--neutral-soft);
  }
  .paid {
    background: var(--chart);
  }
  .late {
    background: var(--sandbox);
  }
</style>
