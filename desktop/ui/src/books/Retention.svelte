<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Section from "../kit/Section.svelte";
  import Table from "../kit/Table.svelte";
  import { end } from "../kit/table.ts";
  import { monthText, rateText } from "./words.ts";

  const { cohorts }: { cohorts: Schemas["Cohort"][] } = $props();

  const ages = $derived(
    Array.from({ length: (cohorts[0]?.retained.length ?? 1) - 1 }, (_, index) => index + 1),
  );
</script>

<Section title="Retention by month of joining">
  <p class="muted small">
    Of the players who first paid in a month and were subscribers at its end, the share who were
    subscribers at the end of each later month. The last figure in a row is for this month so far.
  </p>
  <Table
    label="Retention"
    columns={["Joined in", end("Subscribers"), ...ages.map((it) => end(`Month ${it}`))]}
    items={cohorts}
    key={(it) => it.month}
  >
    {#snippet row({ month, retained })}
      {@const size = retained[0] ?? 0}
      <td>{monthText(month)}</td>
      <td class="end">{size}</td>
      {#each ages as age (age)}
        {@const left = retained[age]}
        <td class="end share" style:--share="{((left ?? 0) / size) * 30}%">
          {left === undefined ? "" : rateText(left / size)}
        </td>
      {/each}
    {/snippet}
  </Table>
</Section>

<style>
  .share {
    background: color-mix(in srgb, var(--chart) var(--share), transparent);
  }
</style>
