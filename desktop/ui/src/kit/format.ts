/** How values are written. Numbers and dates follow the reader's locale. */

import type { Schemas } from "../api/types.ts";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

// WebKitGTK reports the locale "C" as it is, which Intl refuses.
const locale = /^[a-z]{2,3}(-[a-z0-9]{2,8})*$/i.test(navigator.language)
  ? navigator.language
  : "en";

const relative = new Intl.RelativeTimeFormat("en", { numeric: "always" });
const exact = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "long" });
const date = new Intl.DateTimeFormat(locale, { dateStyle: "medium" });
const utcDay = new Intl.DateTimeFormat(locale, { month: "short", day: "numeric", timeZone: "UTC" });

const utcFullDay = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" });

const UNITS = [
  { unit: "year", length: 365 * DAY, from: 730 * DAY },
  { unit: "month", length: 30 * DAY, from: 90 * DAY },
  { unit: "day", length: DAY, from: DAY },
  { unit: "hour", length: HOUR, from: HOUR },
  { unit: "minute", length: MINUTE, from: MINUTE },
] as const;

export function relativeTime(time: string, now: number): string {
  const distance = Date.parse(time) - now;
  const fit = UNITS.find(({ from }) => Math.abs(distance) >= from);
  return fit ? relative.format(Math.round(distance / fit.length), fit.unit) : "just now";
}

/** How the API writes the end of something that has none. */
export const isForEver = (time: string | null): boolean => time?.startsWith("9999-12-31") ?? false;

export const exactTime = (time: string): string => exact.format(new Date(time));
export const calendarDate = (time: string): string => date.format(new Date(time));
export const utcDate = (day: string): string => utcFullDay.format(new Date(day));
export const shortUtcDay = (day: string): string => utcDay.format(new Date(day));

export const decimalsOf = (amount: string): number => amount.split(".")[1]?.length ?? 0;

/** Formats the decimal string itself, which never passes through a float. */
export function amountText(amount: string): string {
  const digits = decimalsOf(amount);
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return new Intl.NumberFormat(locale, options).format(amount as `${number}`);
}

export const moneyText = ({ amount, currency }: Schemas["Money"]): string =>
  `${amountText(amount)} ${currency}`;

export const isZero = ({ amount }: Schemas["Money"]): boolean => !/[1-9]/.test(amount);

export function count(number: number, noun: string): string {
  return `${figure(number)} ${noun}${number === 1 ? "" : "s"}`;
}

export function figure(number: number): string {
  return number.toLocaleString(locale);
}

/** `past_due` as "Past due". */
export function words(code: string): string {
  return code.charAt(0).toUpperCase() + code.slice(1).replaceAll("_", " ");
}

/** A form's text as the API wants it: left out when empty. */
export const optional = (text: string): string | undefined => text.trim() || undefined;

/** Codes as the options of a filter or a choice. */
export const labelled = (...codes: string[]): Record<string, string> =>
  Object.fromEntries(codes.map((code) => [code, words(code)]));
