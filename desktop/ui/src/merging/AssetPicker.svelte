<script lang="ts" module>
  export interface Picked {
    /** What was typed, by the wallet's name and currency with a space between. */
    amounts: Record<string, string>;
    regions: Set<string>;
    subscriptions: Set<string>;
  }
</script>

<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Check from "../kit/Check.svelte";
  import Field from "../kit/Field.svelte";
  import { isZero, moneyText } from "../kit/format.ts";
  import Loaded from "../kit/Loaded.svelte";
  import { session } from "../shell/session.svelte.ts";

  let {
    player,
    amounts = $bindable(),
    regions,
    subscriptions,
  }: Picked & { player: string } = $props();

  const holdings = new Resource(async () => {
    const path = { player };
    const [wallets, detail, theirs] = await Promise.all([
      call("wallet.list", { path }),
      call("player.view", { path }),
      session.may("region.list") ? call("region.list", { query: { player } }) : undefined,
    ]);
    return {
      wallets: wallets.items.filter(({ balance }) => !isZero(balance)),
      owned:
        theirs?.items.filter(({ owner, terminated_at }) => owner === player && !terminated_at) ??
        [],
      active: detail.entitlement.subscriptions.filter(({ active }) => active),
    };
  });

  const toggle = (set: Set<string>, id: string) => (isOn: boolean) =>
    isOn ? set.add(id) : set.delete(id);
</script>

<Loaded resource={holdings}>
  {#snippet children({ wallets, owned, active })}
    <div class="stack">
      {#each wallets as { name, balance } (name + balance.currency)}
        {@const key = `${name} ${balance.currency}`}
        <Field
          label="{balance.currency} from {name}"
          name={key}
          optional
          inputmode="decimal"
          hint="Up to {moneyText(balance)}."
          bind:value={() => amounts[key] ?? "", (text) => (amounts[key] = text)}
        />
      {/each}
      {#each active as { id, plan } (id)}
        <Check
          label={plan}
          hint="Subscription"
          bind:checked={() => subscriptions.has(id), toggle(subscriptions, id)}
        />
      {/each}
      {#each owned as { id, name } (id)}
        <Check
          label={name}
          hint="Region"
          bind:checked={() => regions.has(id), toggle(regions, id)}
        />
      {/each}
      {#if wallets.length + owned.length + active.length === 0}<p class="muted">
          This player has nothing to move.
        </p>{/if}
    </div>
  {/snippet}
</Loaded>
