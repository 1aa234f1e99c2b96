/** A BTCPay invoice. Each change returns the event that BTCPay would send for it. */

import { type Clock, unixSeconds } from "../clock.ts";
import { btcpayId, hexId } from "../ids.ts";
import type { Money } from "../wire.ts";

export type Version = "1.13" | "2.4";

type Status = "New" | "Processing" | "Settled" | "Expired" | "Invalid";
type AdditionalStatus = "None" | "PaidLate" | "PaidPartial" | "PaidOver" | "Marked";

const LIFETIME_SECONDS = 15 * 60;
const MONITORING_SECONDS = 24 * 60 * 60;
/** A fixed exchange rate: satoshis for one unit of any currency. */
const SATOSHIS_PER_UNIT = 1000;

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
}

export interface BtcPayEvent {
  type: string;
  timestamp: number;
  storeId: string;
  [field: string]: unknown;
}

export class Invoice {
  readonly id: string;
  readonly #store: Store;
  readonly #options: InvoiceOptions;
  readonly #createdTime: number;
  #status: Status = "New";
  #additionalStatus: AdditionalStatus = "None";
  #paid = 0;

  constructor(store: Store, options: InvoiceOptions) {
    this.id = options.id ?? btcpayId();
    this.#store = store;
    this.#options = options;
    this.#createdTime = unixSeconds(store.clock.now());
  }

  created(): BtcPayEvent {
    return this.#event("InvoiceCreated");
  }

  /** Takes an unconfirmed payment. A late one leaves the invoice expired: it never settles. */
  pay(amount = this.#options.price.amount): BtcPayEvent {
    this.#paid += Number(amount);
    const price = Number(this.#options.price.amount);
    if (this.#paid < price) {
      this.#additionalStatus = "PaidPartial";
    } else if (this.#status === "Expired") {
      this.#additionalStatus = "PaidLate";
    } else {
      this.#status = "Processing";
      this.#additionalStatus = this.#paid > price ? "PaidOver" : "None";
    }
    return this.#paymentEvent("InvoiceReceivedPayment", Number(amount), "Processing");
  }

  processing(): BtcPayEvent {
    return this.#event("InvoiceProcessing", { overPaid: this.#additionalStatus === "PaidOver" });
  }

  paymentSettled(): BtcPayEvent {
    return this.#paymentEvent("InvoicePaymentSettled", this.#paid, "Settled");
  }

  /** Confirms what was paid, after paying in full if nothing was. */
  settle(): BtcPayEvent {
    if (this.#paid === 0) this.pay();
    this.#status = "Settled";
    const overPaid = this.#additionalStatus === "PaidOver";
    return this.#event("InvoiceSettled", { manuallyMarked: false, overPaid });
  }

  expire(): BtcPayEvent {
    this.#status = "Expired";
    return this.#event("InvoiceExpired", { partiallyPaid: this.#paid > 0 });
  }

  /** Sent from 2.1.2 on, after `InvoiceExpired`. */
  expiredPaidPartial(): BtcPayEvent {
    return this.#event("InvoiceExpiredPaidPartial");
  }

  /** Sent from 2.1.2 on, after a late payment. */
  paidAfterExpiration(): BtcPayEvent {
    return this.#event("InvoicePaidAfterExpiration");
  }

  /** The payment did not confirm in time. */
  invalidate(): BtcPayEvent {
    this.#status = "Invalid";
    return this.#event("InvoiceInvalid", { manuallyMarked: false });
  }

  /** The store's owner sets the status by hand. */
  mark(status: "Settled" | "Invalid"): BtcPayEvent {
    this.#status = status;
    this.#additionalStatus = "Marked";
    return this.#event(`Invoice${status}`, { manuallyMarked: true });
  }

  /** The body of `GET /api/v1/stores/{store}/invoices/{id}`. */
  toResource() {
    const { price, metadata } = this.#options;
    return {
      id: this.id,
      storeId: this.#store.storeId,
      amount: price.amount,
      paidAmount: this.#store.version === "1.13" ? undefined : String(this.#paid),
      currency: price.currency,
      type: "Standard",
      checkoutLink: `${this.#store.url}/i/${this.id}`,
      status: this.#status,
      additionalStatus: this.#additionalStatus,
      createdTime: this.#createdTime,
      expirationTime: this.#createdTime + LIFETIME_SECONDS,
      monitoringExpiration: this.#createdTime + LIFETIME_SECONDS + MONITORING_SECONDS,
      archived: false,
      metadata,
    };
  }

  #paymentEvent(type: string, amount: number, status: string): BtcPayEvent {
    const isOld = this.#store.version === "1.13";
    return this.#event(type, {
      afterExpiration: this.#status === "Expired",
      ...(isOld ? { paymentMethod: "BTC" } : { paymentMethodId: "BTC-CHAIN" }),
      payment: {
        id: `${hexId(64)}-0`,
        receivedDate: unixSeconds(this.#store.clock.now()),
        value: ((amount * SATOSHIS_PER_UNIT) / 1e8).toFixed(8),
        fee: "0.0",
        status,
        destination: `bcrt1q${hexId(38)}`,
      },
    });
  }

  #event(type: string, fields: Record<string, unknown> = {}): BtcPayEvent {
    return {
      ...fields,
      type,
      timestamp: unixSeconds(this.#store.clock.now()),
      storeId: this.#store.storeId,
      invoiceId: this.id,
      metadata: this.#options.metadata,
    };
  }
}
