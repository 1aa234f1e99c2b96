/** What can happen at a provider to a subscription or a payment. Each gives a title for its step. */

import type { Capture, Sale } from "../simulators/paypal/payment.ts";
import type { Subscription } from "../simulators/paypal/subscription.ts";
import { postFromBtcPay } from "./courier.ts";
import { Refusal } from "./refusal.ts";
import type { World } from "./world.ts";

export const SETTLEMENTS = ["clear", "bounce", "won", "lost"] as const;
type Settlement = (typeof SETTLEMENTS)[number];

function renewing(world: World, id: string): Subscription {
  const subscription = world.paypal.api.subscriptions.get(id);
  if (!subscription)
    throw new Refusal(404, `PayPal has no subscription ${id}. Only its subscriptions renew.`);
  if (!["ACTIVE", "SUSPENDED"].includes(subscription.status)) {
    throw new Refusal(409, `At PayPal, the subscription ${id} is ${subscription.status}.`);
  }
  return subscription;
}

export function failNextRenewal(world: World, id: string, attempts: number): string {
  const { player = id } = renewing(world, id);
  world.memory.failing.set(id, attempts);
  return `The next renewal of ${player} will fail`;
}

export function cancel(world: World, id: string): string {
  const subscription = renewing(world, id);
  subscription.cancel();
  return `${subscription.player ?? id} cancels at PayPal`;
}

const billed = (world: World, id: string) =>
  world.invoices().find(({ invoice }) => invoice.id === id);

/** An order's id stands for its capture. */
function atPayPal({ paypal }: World, id: string): Sale | Capture | undefined {
  const { commerce } = paypal.api;
  return commerce.orders.get(id)?.capture ?? commerce.payments().find((it) => it.id === id);
}

function paidAtPayPal(world: World, id: string): Sale | Capture {
  const payment = atPayPal(world, id) ?? missing(id);
  if (!["COMPLETED", "PARTIALLY_REFUNDED"].includes(payment.status)) {
    throw new Refusal(409, `At PayPal, the payment ${id} is ${payment.status}.`);
  }
  return payment;
}

function missing(id: string): never {
  throw new Refusal(404, `Neither simulator has a payment ${id}.`);
}

/** With no amount, all that is left. */
export function refund(world: World, id: string, amount?: string): string {
  const found = billed(world, id);
  if (found) {
    const { from, invoice } = found;
    const { api } = world.stores[from];
    const earlier = api.pullPayments.filter(
      (it) => api.refundedInvoices.get(it) === id && !it.archived,
    );
    const left = Number(
      earlier
        .reduce((sum, it) => sum - Number(it.amount), Number(invoice.payments.paidAmount))
        .toFixed(8),
    );
    const money = { ...invoice.options.price, amount: amount ?? String(left) };
    checkRefundable(left > 0 && Number(money.amount) <= left, `${left} ${money.currency}`);
    postFromBtcPay(world, from, world.stores[from].refund(invoice, money).event);
    return `The owner refunds ${money.amount} ${money.currency} at BTCPay`;
  }
  const payment = paidAtPayPal(world, id);
  const left = payment.refundable;
  const money = { ...left, amount: amount ?? left.amount };
  checkRefundable(payment.canRefund(money), `${left.amount} ${left.currency}`);
  payment.refund(money);
  return `The owner refunds ${money.amount} ${money.currency} at PayPal`;
}

function checkRefundable(isEnough: boolean, left: string): void {
  if (!isEnough) throw new Refusal(409, `Only ${left} of this payment is left to refund.`);
}

export function dispute(world: World, id: string): string {
  if (billed(world, id)) throw new Refusal(409, "A payment in bitcoin cannot be disputed.");
  const payment = paidAtPayPal(world, id);
  if (payment.isDisputed) throw new Refusal(409, `The payment ${id} is disputed already.`);
  payment.openDispute(world.paypal.api.disputes.awaitingSeller());
  return `The payer disputes ${id}`;
}

/** Ends whatever is open about a payment. The default is the ending that the owner would like. */
export function settle(world: World, id: string, outcome?: Settlement): string {
  const endings = endingsOf(world, id);
  const open = Object.keys(endings) as Settlement[];
  const chosen = outcome ?? open[0];
  if (!chosen || open.length === 0)
    throw new Refusal(409, `Nothing about the payment ${id} is waiting to be settled.`);
  const end = endings[chosen];
  if (!end)
    throw new Refusal(400, `The outcome for this payment must be one of: ${open.join(", ")}.`);
  end();
  return `The payment ${id} is settled: ${chosen}`;
}

/** For one whose time has come, unless it was settled by hand meanwhile. */
export function finishSettling(world: World, id: string): void {
  world.memory.settling.delete(id);
  if (atPayPal(world, id) ?? billed(world, id)) endingsOf(world, id).clear?.();
}

export function endingsOf(world: World, id: string): Partial<Record<Settlement, () => unknown>> {
  const found = billed(world, id);
  if (found) {
    const { from, invoice } = found;
    const { api } = world.stores[from];
    const send = postFromBtcPay.bind(null, world, from);
    if (invoice.status === "Processing") {
      return {
        clear: () => {
          send(invoice.paymentSettled(), invoice.settle());
        },
        bounce: () => {
          invoice.doubleSpend();
          send(invoice.invalidate());
        },
      };
    }
    const unclaimed = api.pullPayments.find(
      (it) => api.refundedInvoices.get(it) === id && !api.paidOut.has(it.id),
    );
    return unclaimed ? { clear: () => api.paidOut.add(unclaimed.id) } : {};
  }
  const payment = atPayPal(world, id) ?? missing(id);
  if (["PENDING", "HELD"].includes(payment.status))
    return { clear: () => payment.complete(), bounce: () => payment.deny() };
  if (!payment.isDisputed) return {};
  return {
    won: () => payment.resolveDispute("SELLER"),
    lost: () => [payment.reverse(), payment.resolveDispute("BUYER")],
  };
}
