/** Revenue by day, added up for the chart. Sums are in whole minor units, never in floats. */

import type { Schemas } from "../../api/types.ts";
import { DAY, decimalsOf } from "../../kit/format.ts";

export interface Period {
  /** The first day, as `YYYY-MM-DD`. */
  day: string;
  net: Schemas["Money"];
  payments: number;
}

function sum(amounts: Schemas["Money"][], like: Schemas["Money"]): Schemas["Money"] {
  const decimals = decimalsOf(like.amount);
  const units = amounts.reduce((total, { amount }) => total + BigInt(amount.replace(".", "")), 0n);
  const digits = (units < 0n ? -units : units).toString().padStart(decimals + 1, "0");
  const amount = decimals > 0 ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}` : digits;
  return { amount: units < 0n ? `-${amount}` : amount, currency: like.currency };
}

/** One series for each currency, that with the most payments first. */
export function revenueSeries(
  { from, revenue }: Schemas["Overview"],
  days: number,
  daysInBar: number,
) {
  const samples = new Map(revenue.map(({ net }) => [net.currency, net]));
  const series = [...samples.values()].map((sample) => {
    const own = revenue.filter(({ net }) => net.currency === sample.currency);
    const total = (rows: typeof own) => ({
      net: sum(
        rows.map((row) => row.net),
        sample,
      ),
      paid: sum(
        rows.map((row) => row.paid),
        sample,
      ),
      fees: sum(
        rows.map((row) => row.fees),
        sample,
      ),
      payments: rows.reduce((count, row) => count + row.payments, 0),
    });
    const startOf = (bar: number) =>
      new Date(Date.parse(from) + bar * daysInBar * DAY).toISOString().slice(0, 10);
    const bars = Array.from({ length: days / daysInBar }, (_, bar): Period => {
      const [day, next] = [startOf(bar), startOf(bar + 1)];
      return { day, ...total(own.filter((row) => row.day >= day && row.day < next)) };
    });
    return { currency: sample.currency, bars, ...total(own) };
  });
  return series.sort((a, b) => b.payments - a.payments);
}
