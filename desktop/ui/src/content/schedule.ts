import type { Schemas } from "../api/types.ts";
import { isPast } from "../kit/clock.svelte.ts";
import { MINUTE } from "../kit/format.ts";

export function statusOf({ starts_at, ends_at }: Schemas["Content"]): string {
  if (ends_at && isPast(ends_at)) return "ended";
  return starts_at && !isPast(starts_at) ? "scheduled" : "showing";
}

/** As a `datetime-local` input holds it. */
export function localText(time: string | null | undefined): string {
  if (!time) return "";
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * MINUTE).toISOString().slice(0, 16);
}

/** An untouched time stays as it was, since the input has lost its seconds. */
export function timeOf(text: string, before: string | null | undefined): string | undefined {
  if (!text) return undefined;
  return before && text === localText(before) ? before : new Date(text).toISOString();
}
