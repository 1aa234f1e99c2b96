/** A withdrawal's two steps in an operator's words. */

import type { Schemas } from "../api/types.ts";
import { confirm } from "../kit/confirm.ts";
import { moneyText } from "../kit/format.ts";

type Withdrawal = Schemas["WithdrawalWithWarning"];

/** "Approved" would read as finished, so the open ones are named for the step that they wait for. */
export const SHOWN_STATUSES: Record<Withdrawal["status"], string> = {
  requested: "to_review",
  approved: "to_pay",
  paid: "paid",
  declined: "declined",
};

export const WARNINGS: Record<Schemas["PayoutWarning"], { badge: string; text: string }> = {
  agent_locked: {
    badge: "Locked",
    text: "This agent is locked, and cannot be paid. Send nothing until they are unlocked.",
  },
  agent_below_zero: {
    badge: "Below zero",
    text: "This agent's balance is below zero: commission was taken back after this was requested.",
  },
  player_suspended: {
    badge: "Suspended",
    text: "This player is suspended. Look at why before any money is sent.",
  },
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

/** What the server would refuse, said before the money is sent. */
export const refusalOf = ({ verdict }: (typeof STEPS)[number], { warning }: Withdrawal) =>
  warning === "agent_locked" && verdict !== "decline"
    ? { message: WARNINGS[warning].text }
    : undefined;

export function takeStep(
  step: (typeof STEPS)[number],
  withdrawal: Withdrawal,
  holder: string,
): void {
  const { id, amount, note, warning } = withdrawal;
  confirm({
    title: `${step.label}: ${moneyText(amount)} to ${holder}?`,
    consequence: note ? `${step.effect} Its note says: ${note}` : step.effect,
    warning: warning && step.verdict !== "decline" ? WARNINGS[warning].text : undefined,
    submitLabel: step.label,
    danger: step.verdict === "decline",
    operation: step.operation,
    input: (reason) => ({ path: { withdrawal: id }, body: { verdict: step.verdict, reason } }),
    done: step.done,
  });
}
