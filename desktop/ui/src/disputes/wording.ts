/** Disputes in an operator's words. */

import type { Schemas } from "../api/types.ts";
import { words } from "../kit/format.ts";
import type { Tone } from "../kit/tone.ts";

type Case = Schemas["DisputeCase"];

const REASONS: Partial<Record<string, string>> = {
  MERCHANDISE_OR_SERVICE_NOT_RECEIVED: "Not received",
  MERCHANDISE_OR_SERVICE_NOT_AS_DESCRIBED: "Not as described",
  UNAUTHORISED: "Not authorised",
  CREDIT_NOT_PROCESSED: "Refund not received",
  DUPLICATE_TRANSACTION: "Charged twice",
  INCORRECT_AMOUNT: "Wrong amount",
  PAYMENT_BY_OTHER_MEANS: "Paid another way",
  CANCELED_RECURRING_BILLING: "Charged after cancelling",
};

export const reasonOf = ({ reason }: Case): string =>
  reason ? (REASONS[reason] ?? words(reason.toLowerCase())) : "Reason not known";

export const STAGES: Record<Schemas["DisputeStage"], string> = {
  inquiry: "Inquiry",
  chargeback: "Chargeback",
  pre_arbitration: "First appeal",
  arbitration: "Second appeal",
};

export const STATES: Record<Case["state"], string> = {
  open: "Open",
  won: "Won",
  lost: "Lost",
  closed: "Closed, no winner",
};

export const awaitsSeller = ({ state, is_answered, waiting_for, respond_by }: Case): boolean =>
  state === "open" && !is_answered && (waiting_for ?? (respond_by && "seller")) === "seller";

export function standingOf(dispute: Case): { text: string; tone: Tone } {
  const { state, is_answered, waiting_for } = dispute;
  if (state === "won") return { text: STATES.won, tone: "good" };
  if (state !== "open") return { text: STATES[state], tone: "neutral" };
  if (awaitsSeller(dispute)) return { text: "Needs your answer", tone: "danger" };
  if (waiting_for === "provider") return { text: "Under review", tone: "info" };
  if (waiting_for === "payer") return { text: "Waits for the payer", tone: "info" };
  return is_answered ? { text: "Answered", tone: "info" } : { text: "Open", tone: "warning" };
}

export const RESPONSE_STATUSES: Record<Schemas["ResponseStatus"], { text: string; tone: Tone }> = {
  requested: { text: "Not confirmed yet", tone: "warning" },
  sent: { text: "Sent", tone: "good" },
  failed: { text: "Failed", tone: "danger" },
  unknown: { text: "Not known", tone: "danger" },
};
