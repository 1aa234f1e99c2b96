<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import { calendarDate, isForEver, moneyText } from "../kit/format.ts";
  import Table from "../kit/Table.svelte";
  import MergeReport from "./MergeReport.svelte";

  const { preview }: { preview: Schemas["AssetMove"] } = $props();

  function describe({ plan, becomes, access_until, renews }: Schemas["MovedSubscription"]) {
    const parts = [becomes ? `${plan}: its remaining time, as a grant` : plan];
    if (access_until && !isForEver(access_until))
      parts.push(`access until ${calendarDate(access_until)}`);
    if (renews) parts.push("still charged to the same payer");
    return parts.join(", ");
  }

  const lines = $derived([
    ...preview.balances.map(({ name, balance }) => ["Balance", `${moneyText(balance)} in ${name}`]),
    ...preview.regions.map(({ name }) => ["Region", name]),
    ...preview.subscriptions.map((it) => ["Subscription", describe(it)]),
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
{#if preview.merge}<MergeReport report={preview.merge} />{/if}
