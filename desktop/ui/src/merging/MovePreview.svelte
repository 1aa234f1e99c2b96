<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Banner from "../kit/Banner.svelte";
  import { moneyText } from "../kit/format.ts";
  import Table from "../kit/Table.svelte";

  const { preview }: { preview: Schemas["AssetMove"] } = $props();

  const lines = $derived([
    ...preview.balances.map(({ name, balance }) => ["Balance", `${moneyText(balance)} in ${name}`]),
    ...preview.regions.map(({ name }) => ["Region", name]),
    ...preview.subscriptions.map(({ plan, becomes }) => [
      "Subscription",
      becomes ? `${plan}: its remaining time, as a grant` : plan,
    ]),
  ]);
</script>

<p>From <strong>{preview.from}</strong> to <strong>{preview.to}</strong>, all at once:</p>
{#if lines.length > 0}
  <Table
    label="What will move"
    columns={["Kind", "What"]}
    items={[...lines.entries()]}
    key={([index]) => index}
  >
    {#snippet row([, line])}
      <!-- Not in the parameter, where Svelte compiles an array within an array wrongly. -->
      {@const [kind, what] = line}
      <td>{kind}</td>
      <td class="wrap">{what}</td>
    {/snippet}
  </Table>
{:else}
  <p class="muted">There is no balance, region or subscription to move.</p>
{/if}
{#if preview.merged}
  <Banner tone="warning">
    Their memberships move too, and {preview.from} is closed. Its reputation and history stay with it.
  </Banner>
{/if}
