/** A withdrawal's two steps in an operator's words. */

import type { Schemas } from "../api/types.ts";
import { confirm } from "../kit/confirm.ts";
import { moneyText } from "../kit/format.ts";

type Withdrawal = Schemas["Withdrawal"];

/** "Approved" would read as finished, so the open ones are named for the step that they wait for. */
export const SHOWN_STATUSES: Record<Withdrawal["status"], string> = {
  requested: "to_review",
  approved: "to_pay",
  paid: "paid",
  declined: "declined",
};

const DECLINE = {
  verdict: "decline",
  label: "Decline",
  effect: "The funds that were held go back to their wallet.",
  done: "The withdrawal was declined.",
} as const;

const STEPS = [
  {
    from: "requested",
    operation: "withdrawal.review",
    verdict: "approve",
    label: "Approve",
    effect: "The funds stay held, and it goes on to be paid.",
    done: "The withdrawal was approved, and waits to be paid.",
  },
  { from: "requested", operation: "withdrawal.review", ...DECLINE },
  {
    from: "approved",
    operation: "withdrawal.pay",
    verdict: "pay",
    label: "Mark as paid",
    effect: "Bursar sends no money. Send it first, and give the transfer's id as the reason.",
    done: "The withdrawal was marked as paid.",
  },
  { from: "approved", operation: "withdrawal.pay", ...DECLINE },
] as const;

export const stepsOf = ({ status }: Withdrawal) => STEPS.filter(({ from }) => from === status);

export function takeStep(
  step: (typeof STEPS)[number],
  withdrawal: Withdrawal,
  holder: string,
): void {
  const { id, amount, note } = withdrawal;
  confirm({
    title: `${step.label}: ${moneyText(amount)} to ${holder}?`,
    consequence: note ? `${step.effect} Its note says: ${note}` : step.effect,
    submitLabel: step.label,
    danger: step.verdict === "decline",
    operation: step.operation,
    input: (reason) => ({ path: { withdrawal: id }, body: { verdict: step.verdict, reason } }),
    done: step.done,
  });
}
