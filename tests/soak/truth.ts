/** What really happened, read from the simulators' own state. Nothing here asks the worker. */

import type { PayPalEvent } from "../simulators/paypal/events.ts";
import type { Subscription } from "../simulators/paypal/subscription.ts";
import type { World } from "./world.ts";

export interface TruePayment {
  reference: string;
  player: string;
  at: number;
  /** What arrived. */
  cents: number;
  priceCents: number;
  /** By refund, reversal or lost dispute. */
  returnedCents: number;
}

export interface TrueSubscription {
  player: string;
  /** Absent for prepaid time. */
  agreement?: { hasEnded: boolean; suspensions: number[] };
  /** Those that were completed, oldest first. */
  payments: TruePayment[];
}

export function cents(amount: string): number {
  return Math.abs(Math.round(Number(amount) * 100));
}

export function readTruth(world: World): TrueSubscription[] {
  const events = Map.groupBy(world.paypal.api.events.values(), subjectOf);
  const recurring = [...world.paypal.api.subscriptions.values()].map((it) => atPayPal(it, events));
  // A price stands for its plan, and one player's periods of a plan add up across providers.
  const prepaid = Map.groupBy(
    [...atBtcPay(world), ...atZaprite(world)].sort((a, b) => a.at - b.at),
    (payment) => `${payment.player} ${payment.priceCents}`,
  );
  return [
    ...recurring,
    ...[...prepaid.values()].map((payments) => ({ player: payments[0]?.player ?? "", payments })),
  ];
}

function subjectOf({ resource }: PayPalEvent): unknown {
  const disputed = resource.disputed_transactions as
    [{ seller_transaction_id: string }] | undefined;
  return disputed?.[0].seller_transaction_id ?? resource.sale_id ?? resource.id;
}

function atPayPal(
  subscription: Subscription,
  events: Map<unknown, PayPalEvent[]>,
): TrueSubscription {
  const about = (id: string, type: string) =>
    (events.get(id) ?? []).filter(({ event_type }) => event_type.endsWith(type));
  const player = String(subscription.toResource().custom_id);
  const completed = subscription.sales.filter(({ id }) => about(id, "SALE.COMPLETED").length > 0);
  const payments = completed.map((sale) => {
    const paid = cents(sale.toTransaction().amount_with_breakdown.gross_amount.value);
    const refunded = about(sale.id, "SALE.REFUNDED")
      .map(({ resource }) => cents((resource.amount as { total: string }).total))
      .reduce((sum, part) => sum + part, 0);
    const [verdict] = about(sale.id, "DISPUTE.RESOLVED");
    const isChargedBack = verdict
      ? JSON.stringify(verdict.resource.dispute_outcome).includes("BUYER")
      : about(sale.id, "SALE.REVERSED").length > 0;
    const returnedCents = isChargedBack ? paid : refunded;
    return {
      reference: sale.id,
      player,
      at: sale.time.getTime(),
      cents: paid,
      priceCents: paid,
      returnedCents,
    };
  });
  const suspensions = about(subscription.id, "SUSPENDED").map(({ create_time }) =>
    Date.parse(String(create_time)),
  );
  const hasEnded = ["CANCELLED", "EXPIRED"].includes(subscription.status);
  return { player, agreement: { hasEnded, suspensions }, payments };
}

function atBtcPay({ btcpay: { api } }: World): TruePayment[] {
  const invoices = [...api.invoices.values()].map((invoice) => ({
    ...invoice.toResource(),
    paid: invoice.payments.paidAmount,
  }));
  return invoices
    .filter(({ status }) => status === "Settled")
    .map(({ id, metadata, createdTime, amount, paid }) => ({
      reference: id,
      player: String(metadata.player),
      at: createdTime * 1000,
      cents: cents(paid),
      priceCents: cents(amount),
      returnedCents: api.pullPayments
        .filter((it) => api.refundedInvoices.get(it) === id)
        .reduce((sum, it) => sum + cents(it.amount), 0),
    }));
}

function atZaprite({ zaprite }: World): TruePayment[] {
  return [...zaprite.orders.values()].flatMap(({ id, metadata, paidAt, amount }) => {
    if (paidAt === undefined) return [];
    const player = String(metadata?.player);
    return {
      reference: id,
      player,
      at: Date.parse(paidAt),
      cents: amount,
      priceCents: amount,
      returnedCents: 0,
    };
  });
}
