/** The charts of growth, each with its definition. */

import type { Schemas } from "../api/types.ts";
import type { Bar, Part } from "../kit/chart.ts";
import { count, figure, moneyText, words } from "../kit/format.ts";
import { monthText, rateText, shortMonth } from "./words.ts";

type Month = Schemas["GrowthMonth"];
type Revenue = Schemas["RecurringRevenue"];

export interface Chart {
  title: string;
  /** This month's figure. */
  latest?: string;
  definition: string;
  bars: Bar[];
  legend?: string[];
  unit?: "count" | "percent";
}

const CHANGES = { new: 1, expansion: 1, reactivation: 1, contraction: -1, churn: -1 } as const;
const CHANGE_NAMES = Object.keys(CHANGES) as (keyof typeof CHANGES)[];

const bar = (month: string, figures: string, parts: Part[]): Bar => ({
  label: shortMonth(month),
  description: `${monthText(month)}: ${figures}`,
  parts,
});

const rateBar = (month: string, rate: number | null, more: string) =>
  bar(month, `${rateText(rate)}, ${more}`, [{ value: (rate ?? 0) * 100 }]);

const latestRate = (rate?: number | null) =>
  typeof rate === "number" ? rateText(rate) : undefined;

export function chartsOf({ months }: Schemas["Growth"]): Chart[] {
  const currencies = months[0]?.revenue.map((it) => it.mrr.currency) ?? [];
  const ofRevenue = currencies.flatMap((currency, index) =>
    revenueCharts(
      currency,
      months.flatMap(({ month, revenue }) =>
        revenue.slice(index, index + 1).map((it) => ({ month, ...it })),
      ),
    ),
  );
  return [...ofRevenue, ...subscriberCharts(months)];
}

function revenueCharts(currency: string, months: (Revenue & { month: string })[]): Chart[] {
  const now = months.at(-1);
  return [
    {
      title: `MRR in ${currency}`,
      latest: now && moneyText(now.mrr),
      definition:
        "Monthly recurring revenue: the latest payment of each subscription that is paid up or within its grace, as a monthly amount. Discounts and tax are taken off. Free trials, gifts, items and deposits count for nothing.",
      bars: months.map((it) =>
        bar(it.month, moneyText(it.mrr), [{ value: Number(it.mrr.amount) }]),
      ),
    },
    {
      title: `MRR movements in ${currency}`,
      definition:
        "By player. New is a first payment, expansion is paying more (as when a discount ends), and contraction is paying less. Churn is their last subscription running out, and reactivation is coming back after that.",
      legend: CHANGE_NAMES.map(words),
      bars: months.map((it) =>
        bar(
          it.month,
          CHANGE_NAMES.map((name) => `${name} ${moneyText(it[name])}`).join(", "),
          CHANGE_NAMES.map((name, series) => ({
            series,
            value: CHANGES[name] * Number(it[name].amount),
          })),
        ),
      ),
    },
    {
      title: `Gross MRR churn in ${currency}`,
      latest: latestRate(now?.gross_churn),
      definition:
        "Churn and contraction, divided by the MRR at the start of the month. Net churn, shown with each bar, first takes off expansion and reactivation.",
      unit: "percent",
      bars: months.map((it) => rateBar(it.month, it.gross_churn, `net ${rateText(it.net_churn)}`)),
    },
  ];
}

function subscriberCharts(months: Month[]): Chart[] {
  const now = months.at(-1);
  return [
    {
      title: "Subscribers",
      latest: now && figure(now.subscribers),
      definition:
        "Players with at least one subscription that counts towards MRR. One who cancels counts until their paid time ends.",
      unit: "count",
      bars: months.map(({ month, subscribers, joined, lost }) =>
        bar(month, `${count(subscribers, "subscriber")}, ${joined} joined, ${lost} lost`, [
          { value: subscribers },
        ]),
      ),
    },
    {
      title: "Subscriber churn",
      latest: latestRate(now?.subscriber_churn),
      definition:
        "Subscribers lost in the month, divided by those at its start and those who joined during it.",
      unit: "percent",
      bars: months.map((it) => rateBar(it.month, it.subscriber_churn, `${it.lost} lost`)),
    },
    {
      title: "Trial conversion",
      latest: latestRate(now?.trial_conversion),
      definition:
        "Of the free trials that ended in the month, the share that has paid for a period since.",
      unit: "percent",
      bars: months.map((it) =>
        rateBar(
          it.month,
          it.trial_conversion,
          `${it.trials_converted} of ${count(it.trials_ended, "trial")}`,
        ),
      ),
    },
  ];
}
