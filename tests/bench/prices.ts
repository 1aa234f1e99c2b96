/** Cloudflare's prices as of November 2026, applied to measured use. */

import type { Figure } from "./figures.ts";

export interface Use {
  rowsRead: number;
  rowsWritten: number;
  /** Elapsed here, with D1's time and the harness's, so more than the CPU time that is billed. */
  milliseconds: number;
}

export type Work = Record<"event" | "check" | "reconciliation" | "cron", Use>;

/** What an event stores while its body is kept, and afterwards. */
export interface Bytes {
  fresh: number;
  lasting: number;
}

const SUBSCRIBERS = 10_000;
const CHECKS_A_DAY = 10;
const MONTHS_WITH_A_BODY = 3;
const GIGABYTE = 1e9;
const PAID = {
  base: 5,
  databaseBytes: 10 * GIGABYTE,
  requests: { included: 10e6, price: 0.3 / 1e6 },
  milliseconds: { included: 30e6, price: 0.02 / 1e6 },
  rowsRead: { included: 25e9, price: 0.001 / 1e6 },
  rowsWritten: { included: 50e6, price: 1 / 1e6 },
  bytes: { included: 5 * GIGABYTE, price: 0.75 / GIGABYTE },
};

/** Each subscriber renews monthly, and is checked ten times a day and reconciled once. */
export function estimate(work: Work, { fresh, lasting }: Bytes): Figure[] {
  const aMonth = {
    event: SUBSCRIBERS,
    check: 30 * CHECKS_A_DAY * SUBSCRIBERS,
    reconciliation: 30 * SUBSCRIBERS,
    cron: 30 * 24 * 60,
  };
  const total = (of: keyof Use) =>
    (Object.keys(aMonth) as (keyof Work)[]).reduce((sum, it) => sum + aMonth[it] * work[it][of], 0);
  const bytesAfter = (years: number) =>
    (1 + 12 * years) * lasting + MONTHS_WITH_A_BODY * (fresh - lasting);
  const used = {
    requests: aMonth.event + aMonth.check + aMonth.cron,
    milliseconds: total("milliseconds"),
    rowsRead: total("rowsRead"),
    rowsWritten: total("rowsWritten"),
    bytes: SUBSCRIBERS * bytesAfter(5),
  };
  const meters = Object.keys(used) as (keyof typeof used)[];
  const extra = meters.map((it) => Math.max(0, used[it] - PAID[it].included) * PAID[it].price);

  return [
    ...[1, 5].map((years) => ({
      key: `subscribers_in_10_gb_year_${years}`,
      value: PAID.databaseBytes / bytesAfter(years),
      label: `Subscribers that fit in 10 GB at the end of year ${years}`,
    })),
    ...meters.map((meter) => ({
      key: `paid_plan_share_${meter.replace(/[A-Z]/, (it) => `_${it.toLowerCase()}`)}`,
      value: used[meter] / PAID[meter].included,
      label: `Share of the paid plan's ${meter} that 10,000 subscribers use`,
    })),
    {
      key: "monthly_usd_10000_subscribers",
      value: extra.reduce((sum, it) => sum + it, PAID.base),
      label: "US dollars a month for them, in their fifth year",
    },
  ];
}
