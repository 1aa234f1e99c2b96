/** A BTCPay invoice. Each change returns the event that BTCPay would send for it. */

import { type Clock, unixSeconds } from "../clock.ts";
import { btcpayId } from "../ids.ts";
import type { Money } from "../wire.ts";
import { type Payment, type PaymentOptions, Payments, toResource } from "./payments.ts";

export type Version = "1.13" | "2.0" | "2.4";

type Status = "New" | "Processing" | "Settled" | "Expired" | "Invalid";
type AdditionalStatus = "None" | "PaidLate" | "PaidPartial" | "PaidOver" | "Marked";

const LIFETIME_SECONDS = 15 * 60;
const MONITORING_SECONDS = 24 * 60 * 60;
/** BTCPay rounds a price in these, though ISO 4217 gives them two decimals. */
const WITHOUT_DECIMALS = ["ARS", "COP"];

/** What an invoice needs to know of the store that it belongs to. */
export interface Store {
  readonly clock: Clock;
  readonly version: Version;
  readonly url: string;
  readonly storeId: string;
}

export interface InvoiceOptions {
  price: Money;
  metadata: Record<string, unknown>;
  id?: string;
  /** The percentage that may stay unpaid. */
  paymentTolerance?: number;
  /** Where its page sends the payer afterwards. */
  redirectUrl?: string;
}

export interface BtcPayEvent {
  type: string;
  timestamp: number;
  storeId: string;
  [field: string]: unknown;
}

export class Invoice {
  readonly id: string;
  readonly payments: Payments;
  /** Lists leave it out, unless they are asked not to. */
  archived = false;
  private readonly store: Store;
  readonly options: InvoiceOptions;
  private readonly createdTime: number;
  status: Status = "New";
  private additionalStatus: AdditionalStatus = "None";

  constructor(store: Store, options: InvoiceOptions) {
    this.id = options.id ?? btcpayId();
    this.store = store;
    const { amount, currency } = options.price;
    const invoiced = WITHOUT_DECIMALS.includes(currency) ? Number(amount).toFixed(0) : amount;
    this.options = { ...options, price: { amount: invoiced, currency } };
    this.payments = new Payments(currency, store.version === "1.13");
    this.createdTime = unixSeconds(store.clock.now());
  }

  created(): BtcPayEvent {
    return this.event("InvoiceCreated");
  }

  /** Takes an unconfirmed payment. A late one leaves the invoice expired: it never settles. */
  pay(amount = this.options.price.amount, options: PaymentOptions = {}): BtcPayEvent {
    const payment = this.payments.add(amount, unixSeconds(this.store.clock.now()), options);
    const price = this.payments.satoshisFor(this.options.price.amount);
    if (this.paid < price * (1 - (this.options.paymentTolerance ?? 0) / 100)) {
      this.additionalStatus = "PaidPartial";
    } else if (this.status === "Expired") {
      this.additionalStatus = "PaidLate";
    } else {
      if (this.status === "New") this.status = "Processing";
      this.additionalStatus = this.paid > price ? "PaidOver" : "None";
    }
    return this.paymentEvent("InvoiceReceivedPayment", payment);
  }

  /** The last payment is replaced by a transaction that pays someone else. There is no event. */
  doubleSpend(): void {
    const last = this.payments.all.at(-1);
    if (last) last.status = "Invalid";
  }

  processing(): BtcPayEvent {
    return this.event("InvoiceProcessing", { overPaid: this.additionalStatus === "PaidOver" });
  }

  paymentSettled(): BtcPayEvent {
    this.payments.confirm();
    return this.paymentEvent("InvoicePaymentSettled", this.payments.all.at(-1));
  }

  /** Confirms what was paid, after paying in full if nothing was. */
  settle(): BtcPayEvent {
    if (this.paid === 0) this.pay();
    this.payments.confirm();
    this.status = "Settled";
    const overPaid = this.additionalStatus === "PaidOver";
    return this.event("InvoiceSettled", { manuallyMarked: false, overPaid });
  }

  expire(): BtcPayEvent {
    this.status = "Expired";
    return this.event("InvoiceExpired", { partiallyPaid: this.paid > 0 });
  }

  /** Sent from 2.1.2 on, after `InvoiceExpired`. */
  expiredPaidPartial(): BtcPayEvent {
    return this.event("InvoiceExpiredPaidPartial");
  }

  /** Sent from 2.1.2 on, after a late payment. */
  paidAfterExpiration(): BtcPayEvent {
    return this.event("InvoicePaidAfterExpiration");
  }

  /** The payment did not confirm in time. */
  invalidate(): BtcPayEvent {
    this.status = "Invalid";
    return this.event("InvoiceInvalid", { manuallyMarked: false });
  }

  /** The store's owner sets the status by hand. */
  mark(status: "Settled" | "Invalid"): BtcPayEvent {
    this.status = status;
    this.additionalStatus = "Marked";
    return this.event(`Invoice${status}`, { manuallyMarked: true });
  }

  /** Sent from 2.4.1 on, when a pull payment is made for it. */
  refunded(pullPaymentId: string): BtcPayEvent {
    return this.event("InvoiceRefund", { pullPaymentId });
  }

  /** The body of `GET /api/v1/stores/{store}/invoices/{id}`. */
  toResource() {
    const { price, metadata } = this.options;
    return {
      id: this.id,
      storeId: this.store.storeId,
      amount: price.amount,
      paidAmount: this.store.version === "2.4" ? this.payments.paidAmount : undefined,
      currency: price.currency,
      type: "Standard",
      checkoutLink: `${this.store.url}/i/${this.id}`,
      status: this.status,
      additionalStatus: this.additionalStatus,
      createdTime: this.createdTime,
      expirationTime: this.createdTime + LIFETIME_SECONDS,
      monitoringExpiration: this.createdTime + LIFETIME_SECONDS + MONITORING_SECONDS,
      archived: this.archived,
      metadata,
    };
  }

  private get paid(): number {
    return this.payments.satoshis;
  }

  private paymentEvent(type: string, payment: Payment | undefined): BtcPayEvent {
    return this.event(type, {
      afterExpiration: this.status === "Expired",
      ...this.payments.methodField(payment?.method ?? "chain"),
      payment: payment && toResource(payment),
    });
  }

  private event(type: string, fields: Record<string, unknown> = {}): BtcPayEvent {
    return {
      ...fields,
      type,
      timestamp: unixSeconds(this.store.clock.now()),
      storeId: this.store.storeId,
      invoiceId: this.id,
      metadata: this.options.metadata,
    };
  }
}
