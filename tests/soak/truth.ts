/** What really happened, read from the simulators' own state. Nothing here asks the worker. */

import { must } from "../harness/selling.ts";
import { CITIZEN } from "../harness/shop.ts";
import type { PayPalEvent } from "../simulators/paypal/events.ts";
import type { Subscription } from "../simulators/paypal/subscription.ts";
import { DAY } from "../simulators/clock.ts";
import {
  cents,
  planAtPayPal,
  planCoded,
  planPriced,
  type Sold,
  TASTER,
  TRIAL_DAYS,
} from "./plans.ts";
import type { World } from "./world.ts";

export interface TruePayment {
  reference: string;
  player: string;
  /** Both are absent for a deposit. */
  subscription?: string;
  plan?: Sold;
  at: number;
  /** An invoice does not say when it settled, so where its events were lost it is dated by this. */
  openedAt?: number;
  usableFrom: number;
  /** What arrived. */
  cents: number;
  /** By refund, reversal or lost dispute. */
  returnedCents: number;
  feeCents: number;
  returns: TrueReturn[];
}

/** A chargeback that is won back is below zero. */
interface TrueReturn {
  at: number;
  part: "refunds" | "chargebacks";
  cents: number;
}

export interface TrueAgreement {
  reference: string;
  player: string;
  plan: Sold;
  approvedAt: number;
  trialDays: number;
  firstDue?: number;
  endedAt?: number;
  suspensions: number[];
}

/** What an operator was told had been done. */
export type Decision = { at: number } & (
  | { kind: "grant"; subscription: string; player: string; plan: Sold; until: number }
  | { kind: "change of plan"; subscription: string; plan: Sold }
  | { kind: "gift"; subscription: string; player: string; plan: Sold; days: number }
  | { kind: "transfer"; subscription: string; to: string; grant?: string }
  | { kind: "merge"; player: string; to: string }
);

export interface Truth {
  agreements: TrueAgreement[];
  /** Those that were completed. */
  payments: TruePayment[];
  decisions: Decision[];
}

export function readTruth(world: World): Truth {
  const events = Map.groupBy(world.paypal.api.events.values(), subjectOf);
  const about = (id: string, type: string) =>
    (events.get(id) ?? []).filter(({ event_type }) => event_type.endsWith(type));
  const approved = [...world.paypal.api.subscriptions.values()].filter(
    ({ id }) => about(id, ".ACTIVATED").length > 0,
  );
  return {
    agreements: approved.map((it) => agreementOf(it, about)),
    payments: [
      ...approved.flatMap((it) => salesOf(it, about)),
      ...atBtcPay(world),
      ...atZaprite(world),
    ],
    decisions: world.decisions,
  };
}

type EventFinder = (id: string, type: string) => PayPalEvent[];

const timeOf = ({ create_time }: PayPalEvent) => Date.parse(String(create_time));

const total = (returns: TrueReturn[]) => returns.reduce((sum, it) => sum + it.cents, 0);

function subjectOf({ resource }: PayPalEvent): unknown {
  const disputed = resource.disputed_transactions as
    [{ seller_transaction_id: string }] | undefined;
  return disputed?.[0].seller_transaction_id ?? resource.sale_id ?? resource.id;
}

function agreementOf({ id, startTime }: Subscription, about: EventFinder): TrueAgreement {
  const approval = must(about(id, ".ACTIVATED")[0]);
  // Bursar makes a plan at PayPal only for the coupon.
  const plan = planAtPayPal(approval.resource.plan_id) ?? CITIZEN;
  const [approvedAt, trialDays] = [timeOf(approval), plan === TASTER ? TRIAL_DAYS : 0];
  const firstDue = startTime.getTime() + trialDays * DAY;
  const [ending] = [...about(id, "CANCELLED"), ...about(id, "EXPIRED")];
  return {
    reference: id,
    player: String(approval.resource.custom_id),
    plan,
    approvedAt,
    trialDays,
    firstDue: firstDue > approvedAt ? firstDue : undefined,
    endedAt: ending && timeOf(ending),
    suspensions: about(id, "SUSPENDED").map(timeOf),
  };
}

function salesOf(subscription: Subscription, about: EventFinder): TruePayment[] {
  return subscription.sales.flatMap((sale) => {
    const [completion] = about(sale.id, "SALE.COMPLETED");
    if (!completion) return [];
    const paid = cents(sale.toTransaction().amount_with_breakdown.gross_amount.value);
    const refunds = about(sale.id, "SALE.REFUNDED").map((event): TrueReturn => ({
      at: timeOf(event),
      part: "refunds",
      cents: cents((event.resource.amount as { total: string }).total),
    }));
    const [verdict] = about(sale.id, "DISPUTE.RESOLVED");
    const [reversal] = about(sale.id, "SALE.REVERSED");
    const isChargedBack = verdict
      ? JSON.stringify(verdict.resource.dispute_outcome).includes("BUYER")
      : reversal !== undefined;
    const chargeback = (event: PayPalEvent | undefined, cents: number): TrueReturn[] =>
      event ? [{ at: timeOf(event), part: "chargebacks", cents }] : [];
    return {
      reference: sale.id,
      player: String(subscription.toResource().custom_id),
      subscription: subscription.id,
      plan: planPriced(paid),
      at: sale.time.getTime(),
      usableFrom: timeOf(completion),
      cents: paid,
      returnedCents: isChargedBack ? paid : total(refunds),
      feeCents: cents(sale.fee.amount),
      returns: [
        ...refunds,
        ...chargeback(reversal ?? (isChargedBack ? verdict : undefined), paid),
        ...chargeback(reversal && !isChargedBack ? verdict : undefined, -paid),
      ],
    };
  });
}

function prepayment(metadata: Record<string, unknown> | undefined, at: number) {
  const [player, plan] = [String(metadata?.player), planCoded(metadata?.plan)];
  return { player, plan, subscription: plan && `${plan.code}/${player}`, at, usableFrom: at };
}

function atBtcPay({ btcpay: { api }, settledAt }: World): TruePayment[] {
  const invoices = [...api.invoices.values()].map((invoice) => ({
    ...invoice.toResource(),
    paid: invoice.payments.paidAmount,
    returns: api.pullPayments
      .filter((it) => api.refundedInvoices.get(it) === invoice.id)
      .map((it): TrueReturn => ({
        at: it.startsAt * 1000,
        part: "refunds",
        cents: cents(it.amount),
      })),
  }));
  return invoices
    .filter(({ status }) => status === "Settled")
    .map(({ id, metadata, createdTime, paid, returns }) => ({
      reference: id,
      ...prepayment(metadata, settledAt.get(id) ?? createdTime * 1000),
      openedAt: createdTime * 1000,
      cents: cents(paid),
      returnedCents: total(returns),
      feeCents: 0,
      returns,
    }));
}

function atZaprite({ zaprite }: World): TruePayment[] {
  return [...zaprite.orders.values()].flatMap(({ id, metadata, paidAt, amount }) =>
    paidAt === undefined
      ? []
      : {
          reference: id,
          ...prepayment(metadata, Date.parse(paidAt)),
          cents: amount,
          returnedCents: 0,
          feeCents: 0,
          returns: [],
        },
  );
}
