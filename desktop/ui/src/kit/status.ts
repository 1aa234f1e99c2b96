import type { Tone } from "./tone.ts";

/** The colour of each status word of the API. A word means the same wherever it is used. */
const TONES: Partial<Record<string, Tone>> = {
  acknowledged: "good",
  active: "good",
  applied: "good",
  completed: "good",
  delivered: "good",
  done: "good",
  link_issued: "good",
  repaired: "good",
  success: "good",
  transferred: "good",
  claim_won: "info",
  trialing: "info",
  won: "info",
  escalated: "warning",
  grace: "warning",
  hard: "warning",
  medium: "warning",
  held: "warning",
  past_due: "warning",
  pending: "warning",
  requested: "warning",
  suspended: "warning",
  confirmed: "danger",
  deny: "danger",
  error: "danger",
  failed: "danger",
  failing: "danger",
  flagged: "danger",
  high: "danger",
  rejected: "danger",
  reversed: "danger",
  unknown: "danger",
};

export const toneOf = (status: string): Tone => TONES[status] ?? "neutral";
