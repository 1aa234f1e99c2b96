<!-- Bars, stacked above and below zero. Screen readers get the same figures as a list. -->
<script lang="ts">
  import { type Bar, gridLines, type Part } from "./chart.ts";
  import { tooltip } from "./tooltip.ts";

  interface Props {
    label: string;
    bars: Bar[];
    /** The names of up to five series: three gains, then two losses. */
    legend?: string[];
    unit?: "count" | "percent";
  }

  const { label, bars, legend, unit }: Props = $props();

  const MOST_LABELS = 6;
  const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

  const lines = $derived(gridLines(bars, unit === "count"));
  const bottom = $derived(lines.at(-1) ?? 0);
  const range = $derived((lines[0] ?? 1) - bottom);
  const labelEvery = $derived(Math.ceil(bars.length / MOST_LABELS));

  /** Where each part starts and how far it reaches, in hundredths of the chart's height. */
  function stacked(parts: Part[]) {
    let [up, down] = [0, 0];
    return parts.map(({ value, series }) => {
      const start = value < 0 ? (down += value) : (up += value) - value;
      return {
        series,
        from: ((start - bottom) / range) * 100,
        height: (Math.abs(value) / range) * 100,
      };
    });
  }
</script>

<div class="chart muted small">
  <div class="grid" aria-hidden="true">
    {#each lines as line (line)}<div class:zero={line === 0}>
        <span>{compact.format(line)}{unit === "percent" ? "%" : ""}</span>
      </div>{/each}
  </div>
  <ol aria-label={label}>
    {#each bars as bar, index (index)}
      <li {@attach tooltip(bar.description)}>
        <span class="visually-hidden">{bar.description}</span>
        {#each stacked(bar.parts) as { series, from, height }, part (part)}
          <span class="bar" data-series={series} style:bottom="{from}%" style:height="{height}%"
          ></span>
        {/each}
        {#if index % labelEvery === 0}<span class="label" aria-hidden="true">{bar.label}</span>{/if}
      </li>
    {/each}
  </ol>
</div>
{#if legend}
  <div class="legend row muted small" aria-hidden="true">
    {#each legend as name, series (name)}<span><i data-series={series}></i>{name}</span>{/each}
  </div>
{/if}

<style>
  .chart {
    position: relative;
    height: 150px;
    margin: 14px 0 24px 38px;
  }
  .grid,
  ol {
    position: absolute;
    inset: 0;
    display: flex;
  }
  .grid {
    flex-direction: column;
    justify-content: space-between;
  }
  .grid div {
    border-top: 1px solid var(--line);
  }
  .grid .zero {
    border-color: var(--line-strong);
  }
  .grid span {
    position: absolute;
    right: calc(100% + 8px);
    translate: 0 -50%;
  }
  li {
    position: relative;
    display: flex;
    flex: 1;
    justify-content: center;
    min-width: 0;
  }
  .bar {
    position: absolute;
    width: 64%;
    border-radius: 2px;
    background: var(--chart);
  }
  li:hover .bar {
    opacity: 0.75;
  }
  .label {
    position: absolute;
    top: calc(100% + 6px);
    white-space: nowrap;
  }
  .legend {
    flex-wrap: wrap;
  }
  i {
    display: inline-block;
    width: 9px;
    height: 9px;
    margin-right: 5px;
    border-radius: 2px;
    background: var(--chart);
  }
  :is(.bar, i)[data-series="1"] {
    background: #2fa36b;
  }
  :is(.bar, i)[data-series="2"] {
    background: #4fb3d9;
  }
  :is(.bar, i)[data-series="3"] {
    background: var(--sandbox);
  }
  :is(.bar, i)[data-series="4"] {
    background: var(--danger-fill);
  }
</style>
