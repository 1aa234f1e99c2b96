/** A payment and what can happen to it. Each change returns the event that PayPal would send. */

import { timestamp } from "../clock.ts";
import { paypalId } from "../ids.ts";
import type { Money } from "../wire.ts";
import { type Account, buildEvent, link, type PayPalEvent, v1Amount, v2Amount } from "./events.ts";

export type PaymentStatus =
  "PENDING" | "HELD" | "COMPLETED" | "DECLINED" | "PARTIALLY_REFUNDED" | "REFUNDED";

/** The reason why a payment from a bank account is pending. */
export const ECHECK = "ECHECK";

/** PayPal's standard fee in the United States: a share, and so many cents. Refunds return none of it. */
const FEE = { share: 0.0349, cents: 49 };

export interface PaymentOptions {
  amount: Money;
  custom?: string;
  subscriptionId?: string;
  orderId?: string;
}

abstract class Payment {
  readonly id = paypalId();
  readonly time: Date;
  status: PaymentStatus = "PENDING";
  /** The ids of its reversals that PayPal keeps as refunds. */
  readonly reversalIds: string[] = [];
  isDisputed = false;
  /** What PayPal keeps once the payment is complete. */
  fee: Money;
  /** The country of the payer's account, which the payment itself never names. */
  payerCountry: string | undefined;
  protected pendingReason: string | undefined;
  protected readonly account: Account;
  readonly options: PaymentOptions;
  private readonly disputeId = `PP-D-${paypalId(9)}`;
  private refundedCents = 0;
  private statusBeforeReversal: PaymentStatus | undefined;

  constructor(account: Account, options: PaymentOptions) {
    this.account = account;
    this.options = options;
    this.time = account.clock.now();
    const paid = cents(options.amount);
    this.fee = this.inItsCurrency(Math.min(paid, Math.round(paid * FEE.share) + FEE.cents));
  }

  protected abstract paymentEvent(outcome: "PENDING" | "COMPLETED" | "DENIED"): PayPalEvent;
  protected abstract refundEvent(outcome: "REFUNDED" | "REVERSED", amount: Money): PayPalEvent;

  pending(reason?: string): PayPalEvent {
    this.pendingReason = reason;
    return this.paymentEvent("PENDING");
  }

  complete(): PayPalEvent {
    this.status = "COMPLETED";
    return this.paymentEvent("COMPLETED");
  }

  deny(): PayPalEvent {
    this.status = "DECLINED";
    return this.paymentEvent("DENIED");
  }

  get refundable(): Money {
    return this.inItsCurrency(cents(this.options.amount) - this.refundedCents);
  }

  canRefund(amount: Money): boolean {
    return this.refundedCents + cents(amount) <= cents(this.options.amount);
  }

  refund(amount = this.options.amount): PayPalEvent {
    this.refundedCents += cents(amount);
    const isFull = this.refundedCents >= cents(this.options.amount);
    this.status = isFull ? "REFUNDED" : "PARTIALLY_REFUNDED";
    return this.refundEvent("REFUNDED", amount);
  }

  reverse(): PayPalEvent {
    this.statusBeforeReversal = this.status;
    // The list of transactions has no status of its own for a reversal.
    this.status = "REFUNDED";
    return this.refundEvent("REVERSED", this.options.amount);
  }

  /** The money of a reversal comes back. No event says so. */
  reinstate(): void {
    this.status = this.statusBeforeReversal ?? this.status;
  }

  openDispute(state: object = {}): PayPalEvent {
    return this.disputeEvent("CREATED", { status: "OPEN", ...state });
  }

  updateDispute(state: object = {}): PayPalEvent {
    return this.disputeEvent("UPDATED", { status: "UNDER_REVIEW", ...state });
  }

  resolveDispute(winner: "BUYER" | "SELLER"): PayPalEvent {
    if (winner === "SELLER") this.reinstate();
    return this.disputeEvent("RESOLVED", {
      status: "RESOLVED",
      dispute_outcome: { outcome_code: `RESOLVED_${winner}_FAVOUR` },
    });
  }

  /** Resolves the dispute with this code, or with no outcome at all. No money moves. */
  closeDispute(outcome_code?: string): PayPalEvent {
    const dispute_outcome = outcome_code && { outcome_code };
    return this.disputeEvent("RESOLVED", { status: "RESOLVED", dispute_outcome });
  }

  /** As the v2 API says why it is pending. */
  get statusDetails() {
    const reason = this.status === "PENDING" ? this.pendingReason : undefined;
    return reason === undefined ? undefined : { reason };
  }

  /** This payment as an item of a subscription's transactions. */
  toTransaction() {
    return {
      id: this.id,
      status: this.status,
      status_details: this.statusDetails,
      amount_with_breakdown: {
        gross_amount: v2Amount(this.options.amount),
        fee_amount: this.breakdown?.paypal_fee,
        net_amount: this.breakdown?.net_amount,
      },
      time: this.time.toISOString(),
    };
  }

  /** A payment that is pending, or has failed, has none. */
  protected get breakdown() {
    if (this.status === "PENDING" || this.status === "DECLINED") return undefined;
    return {
      gross_amount: v2Amount(this.options.amount),
      paypal_fee: v2Amount(this.fee),
      net_amount: v2Amount(this.inItsCurrency(cents(this.options.amount) - cents(this.fee))),
    };
  }

  private inItsCurrency(cents: number): Money {
    const { amount, currency } = this.options.amount;
    return { amount: (cents / 100).toFixed(amount.includes(".") ? 2 : 0), currency };
  }

  protected times(created = this.account.clock.now()) {
    return { create_time: timestamp(created), update_time: timestamp(this.account.clock.now()) };
  }

  private disputeEvent(change: string, state: Record<string, unknown>): PayPalEvent {
    this.isDisputed = change !== "RESOLVED";
    const resource = {
      dispute_id: this.disputeId,
      ...this.times(),
      disputed_transactions: [{ seller_transaction_id: this.id, custom: this.options.custom }],
      reason: "UNAUTHORISED",
      dispute_amount: v2Amount(this.options.amount),
      ...state,
    };
    const kind = { resource_type: "dispute" };
    return buildEvent(this.account, `CUSTOMER.DISPUTE.${change}`, kind, resource);
  }
}

/** A payment of the v1 API. Subscriptions are charged this way. */
export class Sale extends Payment {
  /** The payer has paid, and PayPal keeps the money from the seller. It calls that pending. */
  hold(): PayPalEvent {
    this.status = "HELD";
    return this.paymentEvent("PENDING");
  }

  /** A reversal as PayPal's signed sample has it, with a refund's id and no word of the sale. */
  reverseAsRefund(): PayPalEvent {
    this.reversalIds.push(paypalId());
    return this.reverse();
  }

  protected paymentEvent(outcome: string): PayPalEvent {
    return this.event(outcome, {
      id: this.id,
      billing_agreement_id: this.options.subscriptionId,
      state: this.status === "HELD" ? "completed" : outcome.toLowerCase(),
      payment_hold_status: this.status === "HELD" ? "HELD" : undefined,
      reason_code: this.statusDetails?.reason,
      amount: v1Amount(this.options.amount),
      transaction_fee: this.breakdown && { value: this.fee.amount, currency: this.fee.currency },
      payment_mode: "INSTANT_TRANSFER",
      ...this.times(this.time),
      links: [link(this.account, "self", `/v1/payments/sale/${this.id}`)],
    });
  }

  protected refundEvent(outcome: string, { amount, currency }: Money): PayPalEvent {
    // A reversal has no `sale_id`; its own id is the sale's, or a refund's.
    const ids =
      outcome === "REVERSED"
        ? { id: this.reversalIds.at(-1) ?? this.id }
        : { id: paypalId(), sale_id: this.id };
    return this.event(outcome, {
      ...ids,
      state: "completed",
      amount: v1Amount({ amount: `-${amount}`, currency }),
      ...this.times(),
      links: [link(this.account, "self", `/v1/payments/refund/${ids.id}`)],
    });
  }

  private event(outcome: string, resource: Record<string, unknown>): PayPalEvent {
    const withCustom = { ...resource, custom: this.options.custom };
    return buildEvent(
      this.account,
      `PAYMENT.SALE.${outcome}`,
      { resource_type: "sale" },
      withCustom,
    );
  }
}

/** A payment of the v2 API, for a one-off order. */
export class Capture extends Payment {
  private readonly orderId = this.options.orderId ?? paypalId();

  toResource() {
    return {
      id: this.id,
      status: this.status,
      status_details: this.statusDetails,
      amount: v2Amount(this.options.amount),
      seller_receivable_breakdown: this.breakdown,
      final_capture: true,
      supplementary_data: { related_ids: { order_id: this.orderId } },
      ...this.times(this.time),
      links: [link(this.account, "self", `/v2/payments/captures/${this.id}`)],
    };
  }

  protected paymentEvent(outcome: string): PayPalEvent {
    const status = outcome === "DENIED" ? "DECLINED" : outcome;
    return this.event(status, "capture", { ...this.toResource(), status });
  }

  protected refundEvent(outcome: string, amount: Money): PayPalEvent {
    const id = paypalId();
    return this.event(outcome, "refund", {
      id,
      status: "COMPLETED",
      amount: v2Amount(amount),
      ...this.times(),
      links: [
        link(this.account, "self", `/v2/payments/refunds/${id}`),
        link(this.account, "up", `/v2/payments/captures/${this.id}`),
      ],
    });
  }

  private event(outcome: string, type: string, resource: Record<string, unknown>): PayPalEvent {
    const kind = { resource_type: type, resource_version: "2.0" } as const;
    const withCustom = { ...resource, custom_id: this.options.custom };
    return buildEvent(this.account, `PAYMENT.CAPTURE.${outcome}`, kind, withCustom);
  }
}

function cents({ amount }: Money): number {
  return Math.round(Number(amount) * 100);
}
