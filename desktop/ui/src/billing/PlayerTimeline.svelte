<!-- Which payment, grant or trial gave a player which days. -->
<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Amount from "../kit/Amount.svelte";
  import Badge from "../kit/Badge.svelte";
  import { now } from "../kit/clock.svelte.ts";
  import { isForEver } from "../kit/format.ts";
  import Loaded from "../kit/Loaded.svelte";
  import Table from "../kit/Table.svelte";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { links } from "../shell/links.ts";
  import { PURCHASES, TIME_SOURCES } from "./wording.ts";

  const { player }: { player: string } = $props();

  const resource = new Resource(() => call("player.view_timeline", { path: { player } }));

  type Days = { starts_at: string; ends_at: string };

  /** Where each bar lies, in percent. The scale reaches today, and a little past the last end. */
  function scaleOf(all: Days[]) {
    const ends = all.filter((it) => !isForEver(it.ends_at)).map((it) => Date.parse(it.ends_at));
    const first = Math.min(now(), ...all.map((it) => Date.parse(it.starts_at)));
    const length = (Math.max(now(), ...ends) - first) * 1.03 || 1;
    return (time: number) => Math.min(100, ((time - first) / length) * 100);
  }
</script>

<Loaded {resource}>
  {#snippet children({ items, has_more })}
    {@const place = scaleOf(items)}
    {#if items.length > 0}
      <Table
        label="Time"
        columns={["From", "Until", "Tier", "Given by", { label: "When", spare: true }]}
        {items}
        key={(it) => `${it.payment?.id ?? it.subscription} ${it.source} ${it.starts_at}`}
      >
        {#snippet row({ starts_at, ends_at, tier, source, subscription, payment })}
          {@const [start, end] = [Date.parse(starts_at), Date.parse(ends_at)]}
          <td><Time value={starts_at} asDate /></td>
          <td><Time value={ends_at} asDate /></td>
          <td>{tier}</td>
          <td class="wrap">
            {#if payment}
              <a href={links.payment(payment.id)}><Amount value={payment.amount} /></a>
              <span class="muted">on <Time value={payment.paid_at} asDate /></span>
              {#if payment.bought !== "cycle"}<Badge>{PURCHASES[payment.bought]}</Badge>{/if}
              {#if payment.passed_to}
                <span class="muted">passed to</span> <PlayerLink id={payment.passed_to} />
              {/if}
            {:else}
              <a href={links.subscription(subscription)}>{TIME_SOURCES[source]}</a>
            {/if}
            {#if start <= now() && now() < end && !payment?.passed_to}<Badge tone="good">
                Now
              </Badge>{/if}
          </td>
          <td class="spare when" aria-hidden="true">
            <div class="track">
              <div
                class="bar"
                class:given={!payment || payment.passed_to}
                style:left="{place(start)}%"
                style:width="{place(end) - place(start)}%"
              ></div>
              <div class="today" style:left="{place(now())}%"></div>
            </div>
          </td>
        {/snippet}
      </Table>
      {#if has_more}<p class="muted">Earlier periods are on each payment's own page.</p>{/if}
    {:else}
      <p class="muted">Nothing has given this player any time.</p>
    {/if}
  {/snippet}
</Loaded>

<style>
  .when {
    width: 28%;
  }
  .track {
    position: relative;
    height: 8px;
    border-radius: 4px;
    background: var(--neutral-soft);
  }
  .bar {
    position: absolute;
    min-width: 2px;
    height: 100%;
    border-radius: 4px;
    background: var(--chart);
  }
  .given {
    background: var(--text-muted);
  }
  .today {
    position: absolute;
    top: -4px;
    width: 1px;
    height: 16px;
    background: var(--text);
  }
</style>
