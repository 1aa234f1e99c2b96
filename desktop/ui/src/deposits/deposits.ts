/** What an operator can do to deposits. */

import type { Schemas } from "../api/types.ts";
import type { Step } from "../kit/bulk.ts";
import BulkDialog from "../kit/BulkDialog.svelte";
import { confirm } from "../kit/confirm.ts";
import { dialogs } from "../kit/dialogs.svelte.ts";
import { count, moneyText, words } from "../kit/format.ts";

type Deposit = Schemas["Deposit"];
type Decision = Schemas["DepositAction"];

const EFFECTS: Record<Decision, string> = {
  approve: "The money goes into the player's wallet.",
  decline: "No wallet gets the money. Nothing is refunded by this, and it cannot be undone.",
  recycle: "The money is taken back out of the player's wallet. It cannot be approved again.",
};

export const DECISIONS: Record<Deposit["status"], Decision[]> = {
  pending: ["approve", "decline"],
  approved: ["recycle"],
  declined: [],
  recycled: [],
};

const request = ({ id }: Deposit, action: Decision, reason: string | undefined) => ({
  path: { deposit: id },
  body: { action, reason },
});
const summary = ({ amount, player }: Deposit) => `${moneyText(amount)} from ${player}`;

export function decide(deposit: Deposit, decision: Decision): void {
  confirm({
    title: `${words(decision)} ${summary(deposit)}?`,
    consequence: EFFECTS[decision],
    submitLabel: `${words(decision)} deposit`,
    danger: decision !== "approve",
    operation: "deposit.decide",
    input: (reason) => request(deposit, decision, reason),
    done: `The deposit was ${decision}d.`,
  });
}

/** `deposits` are newest first, as they are listed. They are decided in the order they came. */
export function decideMany(deposits: Deposit[], decision: Decision, done: () => void): void {
  const steps = deposits.toReversed().map((deposit): Step => ({
    label: summary(deposit),
    detail: [deposit.reference, deposit.note].filter(Boolean).join(" · "),
    run: async (action, reason) =>
      (await action.run("deposit.decide", request(deposit, decision, reason)))?.status,
  }));
  const submitLabel = `${words(decision)} ${count(steps.length, "deposit")}`;
  dialogs.open(BulkDialog, {
    title: `${submitLabel}?`,
    consequence: EFFECTS[decision],
    danger: decision !== "approve",
    submitLabel,
    steps,
    done,
  });
}
