/** A monthly subscription at PayPal. Each change returns the event that PayPal would send. */

import { addMonths, DAY, timestamp } from "../clock.ts";
import { paypalAccountId, paypalId } from "../ids.ts";
import type { Money } from "../wire.ts";
import { type Account, buildEvent, link, type PayPalEvent, v2Amount } from "./events.ts";
import { Sale } from "./payment.ts";

export type SubscriptionStatus =
  "APPROVAL_PENDING" | "ACTIVE" | "SUSPENDED" | "CANCELLED" | "EXPIRED";

export interface SubscriptionOptions {
  planId: string;
  price: Money;
  /** Sent as `custom_id` on the subscription and as `custom` on its sales. */
  player?: string;
  /** PayPal's id for the account that pays. The default is one that pays for nothing else. */
  payerId?: string;
  trialDays?: number;
  /** The price is not the plan's own. */
  overridden?: boolean;
}

export class Subscription {
  readonly id = `I-${paypalId(12)}`;
  readonly sales: Sale[] = [];
  readonly #account: Account;
  readonly #createdAt: Date;
  #options: SubscriptionOptions;
  #status: SubscriptionStatus = "APPROVAL_PENDING";
  #statusChangedAt: Date | undefined;
  #updatedAt: Date | undefined;
  #failures: Date[] = [];

  constructor(account: Account, options: SubscriptionOptions) {
    this.#account = account;
    this.#options = { payerId: paypalAccountId(), ...options };
    this.#createdAt = account.clock.now();
  }

  get status(): SubscriptionStatus {
    return this.#status;
  }

  get planId(): string {
    return this.#options.planId;
  }

  created(): PayPalEvent {
    return this.#event("CREATED");
  }

  activate(): PayPalEvent {
    return this.#changeStatus("ACTIVE", "ACTIVATED");
  }

  suspend(): PayPalEvent {
    return this.#changeStatus("SUSPENDED");
  }

  cancel(): PayPalEvent {
    return this.#changeStatus("CANCELLED");
  }

  expire(): PayPalEvent {
    return this.#changeStatus("EXPIRED");
  }

  /** Moves to another plan. The new price applies from the next charge. */
  revise(plan: { planId: string; price: Money }): PayPalEvent {
    this.#options = { ...this.#options, ...plan };
    this.#updatedAt = this.#account.clock.now();
    return this.#event("UPDATED");
  }

  /** Starts a charge, which is pending until it is completed or denied. */
  charge(amount = this.#options.price): Sale {
    const custom = this.#options.player;
    const sale = new Sale(this.#account, { amount, custom, subscriptionId: this.id });
    this.sales.push(sale);
    this.#failures = [];
    this.#updatedAt = sale.time;
    return sale;
  }

  /** The subscription stays active, as at PayPal, until the plan's threshold suspends it. */
  failPayment(): PayPalEvent {
    this.#updatedAt = this.#account.clock.now();
    this.#failures.push(this.#updatedAt);
    return this.#event("PAYMENT.FAILED");
  }

  /** The body of `GET /v1/billing/subscriptions/{id}`, and the resource of its events. */
  toResource(): Record<string, unknown> {
    return {
      id: this.id,
      plan_id: this.#options.planId,
      custom_id: this.#options.player,
      status: this.#status,
      status_update_time: this.#statusChangedAt && timestamp(this.#statusChangedAt),
      quantity: "1",
      start_time: timestamp(this.#createdAt),
      create_time: timestamp(this.#createdAt),
      update_time: this.#updatedAt && timestamp(this.#updatedAt),
      plan_overridden: this.#options.overridden ?? false,
      subscriber: this.#status === "APPROVAL_PENDING" ? undefined : this.#subscriber(),
      billing_info: this.#status === "APPROVAL_PENDING" ? undefined : this.#billingInfo(),
      links: [link(this.#account, "self", `/v1/billing/subscriptions/${this.id}`)],
    };
  }

  #subscriber() {
    const { payerId = "" } = this.#options;
    return { payer_id: payerId, email_address: `${payerId.toLowerCase()}@payers.example.com` };
  }

  #billingInfo() {
    const { price, trialDays = 0 } = this.#options;
    const paid = this.sales.filter(({ status }) => status !== "PENDING" && status !== "DECLINED");
    const lastPayment = paid.at(-1)?.toTransaction();
    const lastFailure = this.#failures.at(-1);
    const firstBilling = new Date(this.#createdAt.getTime() + trialDays * DAY);
    const trialCycles = trialDays > 0 ? [{ tenure_type: "TRIAL", cycles_completed: 1 }] : [];
    const cycles = [...trialCycles, { tenure_type: "REGULAR", cycles_completed: paid.length }];
    return {
      outstanding_balance: v2Amount(lastFailure ? price : { ...price, amount: "0.0" }),
      cycle_executions: cycles.map((cycle, index) => ({ ...cycle, sequence: index + 1 })),
      last_payment: lastPayment && {
        amount: lastPayment.amount_with_breakdown.gross_amount,
        time: lastPayment.time,
      },
      next_billing_time:
        this.#status === "ACTIVE" ? timestamp(addMonths(firstBilling, paid.length)) : undefined,
      failed_payments_count: this.#failures.length,
      last_failed_payment: lastFailure && {
        amount: v2Amount(price),
        time: timestamp(lastFailure),
        reason_code: "PAYMENT_DENIED",
      },
    };
  }

  #changeStatus(status: SubscriptionStatus, change: string = status): PayPalEvent {
    this.#status = status;
    this.#statusChangedAt = this.#updatedAt = this.#account.clock.now();
    return this.#event(change);
  }

  #event(change: string): PayPalEvent {
    const kind = { resource_type: "subscription", resource_version: "2.0" } as const;
    return buildEvent(this.#account, `BILLING.SUBSCRIPTION.${change}`, kind, this.toResource());
  }
}
