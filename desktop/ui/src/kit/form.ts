/** How a form hands the server's complaints to its fields. */

import { getContext, setContext } from "svelte";

export interface FieldErrors {
  /** Says that `name` has a place on screen, until the returned function is called. */
  claim(name: string, label: string): () => void;
  of(name: string): string | undefined;
}

const KEY = Symbol();

export function provideFieldErrors(errors: FieldErrors): void {
  setContext(KEY, errors);
}

export function fieldErrors(): FieldErrors | undefined {
  return getContext(KEY);
}

/** `price.amount` and `features[2]` belong to the fields `price` and `features`. */
export function belongsTo(path: string, field: string): boolean {
  return path === field || path.startsWith(`${field}.`) || path.startsWith(`${field}[`);
}

/** The fields that differ. To send only these leaves a colleague's change to another in place. */
export function touched(before: Record<string, unknown>, after: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(after).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name]),
    ),
  );
}

/** `9,99` as the API wants it. `1,000` is left to be refused, since it may mean a thousand. */
export const withDecimalPoint = (text: string): string =>
  /^\s*-?(0,\d+|\d+,(\d{1,2}|\d{4,}))\s*$/.test(text) ? text.replace(",", ".") : text;
