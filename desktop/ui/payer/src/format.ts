/** Amounts and dates, as the reader's locale writes them. */

import type { Schemas } from "./api.ts";

const dates = new Intl.DateTimeFormat(navigator.languages, { dateStyle: "long" });

export const day = (time: string): string => dates.format(new Date(time));

export const isForEver = (time: string | null): boolean => time?.startsWith("9999") ?? false;

/** Formats the decimal string itself, which never passes through a float. */
export function money({ amount, currency }: Schemas["Money"]): string {
  const digits = amount.split(".")[1]?.length ?? 0;
  const exact = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  const format = (options: Intl.NumberFormatOptions): string =>
    new Intl.NumberFormat(navigator.languages, options).format(amount as `${number}`);
  if (currency === "UNITS") return format(exact);
  return currency.length === 3
    ? format({ ...exact, style: "currency", currency })
    : `${format(exact)} ${currency}`;
}

export const isZero = ({ amount }: Schemas["Money"]): boolean => !/[1-9]/.test(amount);

/** `past_due` as "Past due". */
export const words = (code: string): string =>
  code.charAt(0).toUpperCase() + code.slice(1).replaceAll("_", " ");

/** Black or white, whichever stands out more from a colour such as `#4f55e4`. */
export function inkOn(colour: string): string {
  const channel = (at: number): number => {
    const value = parseInt(colour.slice(at, at + 2), 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5) > 0.179 ? "#000" : "#fff";
}
