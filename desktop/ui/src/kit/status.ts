import type { Tone } from "./tone.ts";

/** The colour of each status word of the API. A word means the same wherever it is used. */
const TONES: Partial<Record<string, Tone>> = {
  acknowledged: "good",
  active: "good",
  applied: "good",
  completed: "good",
  delivered: "good",
  link_issued: "good",
  repaired: "good",
  success: "good",
  trialing: "info",
  held: "warning",
  past_due: "warning",
  pending: "warning",
  requested: "warning",
  suspended: "warning",
  deny: "danger",
  error: "danger",
  failed: "danger",
  failing: "danger",
  flagged: "danger",
  rejected: "danger",
  reversed: "danger",
  unknown: "danger",
};

export const toneOf = (status: string): Tone => TONES[status] ?? "neutral";
