/** The event log in an operator's words. */

import type { OperationId, Schemas } from "../api/types.ts";
import { amountText, moneyText } from "../kit/format.ts";

export const HOLDS: Record<Schemas["HoldReason"], { title: string; remedy: string }> = {
  unknown_plan: {
    title: "Unknown plan",
    remedy: "Map or create the plan, and what waits for it is applied.",
  },
  unknown_subscription: {
    title: "Unknown subscription",
    remedy: "Bursar keeps asking the provider for it. Replay to ask now.",
  },
  unknown_payment: {
    title: "Unknown payment",
    remedy: "It is applied when the payment arrives. Dismiss it if that is not Bursar's.",
  },
  no_player: {
    title: "No player named",
    remedy: "Assign it to a player, or refund it at the provider.",
  },
  no_plan: {
    title: "No plan named",
    remedy: "Assign it to a plan, or refund it at the provider.",
  },
  paid_late: {
    title: "Paid late",
    remedy: "Accept the payment, or refund it at the provider.",
  },
  paid_partially: {
    title: "Paid in part",
    remedy: "Accept what arrived, or refund it at the provider.",
  },
  wrong_amount: {
    title: "Wrong amount",
    remedy: "Accept what arrived, or refund it at the provider.",
  },
  outside_window: {
    title: "Delivered too late",
    remedy: "Bursar checks it with the provider by itself. Replay to apply it now.",
  },
  provider_unavailable: {
    title: "Provider unavailable",
    remedy: "Bursar tries again by itself. Replay to try now.",
  },
  provider_refused: {
    title: "Provider refused",
    remedy: "Check the connection's credentials at the provider, then replay.",
  },
  not_settled: {
    title: "Not settled yet",
    remedy: "The provider does not confirm the payment. Bursar asks again by itself.",
  },
  unreadable: {
    title: "Unreadable",
    remedy: "It is signed, but in a shape that Bursar does not know. Look at the raw delivery.",
  },
};

export const TRIGGERS: Record<Schemas["Trigger"], string> = {
  delivery: "Delivered by the provider",
  retry: "Retried by Bursar",
  check: "Read from the provider, on request",
  reconcile: "Found by reconciliation",
  replay: "Replayed by an operator",
  accept: "Accepted by an operator",
  assign: "Assigned by an operator",
  dismiss: "Dismissed by an operator",
  release: "Released when what it waited for arrived",
};

export const eventName = (event: Schemas["EventWithClues"]): string =>
  event.event_type ?? "Unidentified delivery";

export const arrivedText = ({ received, asked }: Schemas["Amounts"]): string =>
  received
    ? `${amountText(received.amount)} of ${amountText(asked.amount)} arrived, in ${asked.currency}`
    : `An unknown part of ${moneyText(asked)} arrived`;

/** No replay mends these: someone must accept the payment, or not. */
export const needsDecision = (reason: Schemas["HoldReason"] | null): boolean =>
  reason === "paid_late" || reason === "paid_partially" || reason === "wrong_amount";

/** The action that mends a hold, where a replay does not. */
export function fixOf(reason: Schemas["HoldReason"]): OperationId {
  if (needsDecision(reason)) return "webhook.accept";
  if (reason === "no_player" || reason === "no_plan") return "webhook.assign";
  return reason === "unknown_plan" ? "plan.create" : "webhook.replay";
}
