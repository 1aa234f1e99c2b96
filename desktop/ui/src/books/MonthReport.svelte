<script lang="ts">
  import Calculator from "@lucide/svelte/icons/calculator";

  import type { Schemas } from "../api/types.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Banner from "../kit/Banner.svelte";
  import Empty from "../kit/Empty.svelte";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { count } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Section from "../kit/Section.svelte";
  import Tabs from "../kit/Tabs.svelte";
  import Time from "../kit/Time.svelte";
  import { router } from "../shell/router.svelte.ts";
  import FiguresTable from "./FiguresTable.svelte";
  import Movements from "./Movements.svelte";
  import { countryText, monthText } from "./words.ts";

  const { report }: { report: Schemas["MonthReport"] } = $props();

  const BREAKDOWNS = [
    {
      list: "by_provider",
      heading: "Provider",
      nameOf: (code: string) => PROVIDER_NAMES[code as Schemas["Provider"]],
    },
    { list: "by_plan", heading: "Plan", nameOf: (code: string) => code },
    { list: "by_country", heading: "Country", nameOf: countryText },
    { list: "late", heading: "Closed month", nameOf: monthText },
  ] as const;

  const showsMovements = $derived(router.get("view") === "movements");
  const tabs = $derived([
    { label: "Figures", href: router.with({ view: undefined }), isCurrent: !showsMovements },
    { label: "Movements", href: router.with({ view: "movements" }), isCurrent: showsMovements },
  ]);
  const all = $derived([...report.totals, ...report.deposits]);
  const unknown = $derived(all.reduce((sum, it) => sum + it.unknown_fees, 0));
</script>

{#if report.closed_at}
  <Facts>
    <Fact label="Closed"><Time value={report.closed_at} /></Fact>
    <Fact label="SHA-256 of its CSV"><Id value={report.digest} /></Fact>
  </Facts>
{/if}
<Tabs label="Views of the month" {tabs} />
{#if showsMovements}
  <Movements month={report.month} />
{:else if all.length === 0}
  <Empty title="No money moved in this month" icon={Calculator}>
    Sales, fees, refunds and chargebacks appear here as they happen.
  </Empty>
{:else}
  {#if unknown > 0}
    <Banner tone="warning" title="The fee of {count(unknown, 'payment')} is not known">
      Fees and net leave {unknown === 1 ? "it" : "them"} out. Bursar asks PayPal for those that an event
      did not tell. Zaprite tells none.
    </Banner>
  {/if}
  {#each [["Sales", report.totals], ["Deposits", report.deposits]] as const as [title, rows] (title)}
    {#if rows.length > 0}
      <Section {title}>
        <FiguresTable label={title} heading="Currency" {rows} nameOf={(it) => it.net.currency} />
      </Section>
    {/if}
  {/each}
  {#each BREAKDOWNS.filter((it) => report[it.list].length > 0) as { list, heading, nameOf } (list)}
    {@const title =
      list === "late" ? "Sales that concern closed months" : `Sales by ${heading.toLowerCase()}`}
    <Section {title}>
      <FiguresTable
        label={title}
        {heading}
        rows={report[list]}
        nameOf={({ name }) => (name === null ? "Not known" : nameOf(name))}
      />
    </Section>
  {/each}
{/if}
