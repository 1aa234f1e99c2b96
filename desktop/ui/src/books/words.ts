/** How the books' months, countries and rates are written. */

const long = new Intl.DateTimeFormat("en", { month: "long", year: "numeric", timeZone: "UTC" });
const short = new Intl.DateTimeFormat("en", { month: "short", timeZone: "UTC" });
const countries = new Intl.DisplayNames("en", { type: "region" });
const percent = new Intl.NumberFormat("en", { style: "percent", maximumFractionDigits: 1 });

export const monthText = (month: string): string => long.format(new Date(month));
export const shortMonth = (month: string): string => short.format(new Date(month));
export const countryText = (code: string): string => countries.of(code) ?? code;
export const rateText = (rate: number | null): string =>
  rate === null ? "none" : percent.format(rate);

/** `YYYY-MM-DD`. */
export function lastDayOf(month: string): string {
  const day = new Date(month);
  day.setUTCMonth(day.getUTCMonth() + 1, 0);
  return day.toISOString().slice(0, 10);
}
