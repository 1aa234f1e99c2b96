/**
 * A subscription at PayPal. Each change returns the event that PayPal would send. A test either
 * charges it by hand, or has `bill` do what PayPal would at that time.
 */

import { timestamp } from "../clock.ts";
import { paypalAccountId, paypalId } from "../ids.ts";
import type { Money } from "../wire.ts";
import { type Account, buildEvent, link, type PayPalEvent, v2Amount } from "./events.ts";
import { ECHECK, Sale } from "./payment.ts";
import { dashboardPlan, type PlanRequest, toMoney } from "./plan.ts";
import { Schedule } from "./schedule.ts";

export type SubscriptionStatus =
  "APPROVAL_PENDING" | "ACTIVE" | "SUSPENDED" | "CANCELLED" | "EXPIRED";

export interface SubscriptionOptions {
  planId: string;
  price: Money;
  /** Sent as `custom_id` on the subscription and as `custom` on its sales. */
  player?: string;
  /** PayPal's id for the account that pays. The default is one that pays for nothing else. */
  payerId?: string;
  payerEmail?: string;
  trialDays?: number;
  /** The price is not the plan's own. */
  overridden?: boolean;
  /** The default is `price` a month, after `trialDays`. */
  plan?: PlanRequest;
  /** When its cycles begin. The default is at once. */
  startTime?: Date;
}

export class Subscription {
  readonly id = `I-${paypalId(12)}`;
  readonly sales: Sale[] = [];
  private readonly account: Account;
  private readonly createdAt: Date;
  private options: SubscriptionOptions;
  status: SubscriptionStatus = "APPROVAL_PENDING";
  private statusChangedAt: Date | undefined;
  private updatedAt: Date | undefined;
  private failures: Date[] = [];
  plan: PlanRequest;
  private readonly schedule: Schedule;
  private hasTakenFee = false;

  constructor(account: Account, options: SubscriptionOptions) {
    this.account = account;
    this.options = { payerId: paypalAccountId(), ...options };
    this.createdAt = account.clock.now();
    const { price, trialDays = 0 } = options;
    const trials = trialDays > 0 ? [{ every: [trialDays, "DAY"] as [number, "DAY"] }] : [];
    this.plan = options.plan ?? dashboardPlan(price, { trials });
    this.schedule = new Schedule(this.plan, this.startTime);
  }

  get startTime(): Date {
    return this.options.startTime ?? this.createdAt;
  }

  /** When `bill` will next have something to do. */
  get nextAttempt(): Date {
    return this.schedule.nextAttempt;
  }

  /** Whether a renewal has failed, and will be tried again. */
  get isRetrying(): boolean {
    return this.schedule.isRetrying;
  }

  /** Its `custom_id`. */
  get player(): string | undefined {
    return this.options.player;
  }

  get planId(): string {
    return this.options.planId;
  }

  created(): PayPalEvent {
    return this.event("CREATED");
  }

  activate(): PayPalEvent {
    return this.changeStatus("ACTIVE", "ACTIVATED");
  }

  suspend(): PayPalEvent {
    return this.changeStatus("SUSPENDED");
  }

  cancel(): PayPalEvent {
    return this.changeStatus("CANCELLED");
  }

  expire(): PayPalEvent {
    return this.changeStatus("EXPIRED");
  }

  /** Moves to another plan. The new price applies from the next charge, and `update_time` stays. */
  revise({
    planId,
    price,
    plan,
  }: Pick<SubscriptionOptions, "planId" | "price" | "plan">): PayPalEvent {
    this.options = { ...this.options, planId, price };
    this.plan = plan ?? dashboardPlan(price);
    this.schedule.changeTo(this.plan);
    return this.event("UPDATED");
  }

  /** Takes all that is due by now: the fee, each cycle that has begun, and each retry. */
  bill({ isDeclined = false, byECheck = false } = {}): PayPalEvent[] {
    const events: PayPalEvent[] = [];
    const take = (amount: Money) => {
      const sale = this.sell(amount);
      events.push(byECheck ? sale.pending(ECHECK) : sale.complete());
    };
    const fee = this.plan.payment_preferences?.setup_fee;
    if (this.status === "ACTIVE" && !this.hasTakenFee && fee && Number(fee.value) > 0) {
      this.hasTakenFee = true;
      if (!isDeclined) take(toMoney(fee));
      else if (this.plan.payment_preferences?.setup_fee_failure_action === "CANCEL")
        events.push(this.cancel());
      else events.push(this.failPayment());
    }
    while (this.status === "ACTIVE" && this.nextAttempt <= this.account.clock.now()) {
      const cents = this.schedule.attempt();
      if (cents > 0 && isDeclined) {
        this.schedule.fail();
        events.push(this.failPayment());
        if (this.schedule.hasFailedTooOften) events.push(this.suspend());
        continue;
      }
      this.schedule.succeed();
      if (cents > 0) take(this.money(cents));
    }
    return events;
  }

  /** Starts a charge, which is pending until it is completed or denied. */
  charge(amount = this.options.price): Sale {
    // It stands for the next cycle that costs anything.
    while (this.schedule.attempt() === 0);
    this.schedule.succeed();
    return this.sell(amount);
  }

  private money(cents: number): Money {
    return { ...this.options.price, amount: (cents / 100).toFixed(2) };
  }

  private sell(amount: Money): Sale {
    const custom = this.options.player;
    const sale = new Sale(this.account, { amount, custom, subscriptionId: this.id });
    this.sales.push(sale);
    this.failures = [];
    this.updatedAt = sale.time;
    return sale;
  }

  /** The subscription stays active, as at PayPal, until the plan's threshold suspends it. */
  failPayment(): PayPalEvent {
    this.updatedAt = this.account.clock.now();
    this.failures.push(this.updatedAt);
    return this.event("PAYMENT.FAILED");
  }

  /** The body of `GET /v1/billing/subscriptions/{id}`, and the resource of its events. */
  toResource(): Record<string, unknown> {
    return {
      id: this.id,
      plan_id: this.options.planId,
      custom_id: this.options.player,
      status: this.status,
      status_update_time: this.statusChangedAt && timestamp(this.statusChangedAt),
      quantity: "1",
      start_time: timestamp(this.startTime),
      create_time: timestamp(this.createdAt),
      update_time: this.updatedAt && timestamp(this.updatedAt),
      plan_overridden: this.options.overridden ?? false,
      subscriber: this.status === "APPROVAL_PENDING" ? undefined : this.subscriber(),
      billing_info: this.status === "APPROVAL_PENDING" ? undefined : this.billingInfo(),
      links: [link(this.account, "self", `/v1/billing/subscriptions/${this.id}`)],
    };
  }

  private subscriber() {
    const { payerId = "", payerEmail = `${payerId.toLowerCase()}@payers.example.com` } =
      this.options;
    return { payer_id: payerId, email_address: payerEmail };
  }

  private billingInfo() {
    const { price } = this.options;
    const paid = this.sales.filter(({ status }) => status !== "PENDING" && status !== "DECLINED");
    const lastPayment = paid.at(-1)?.toTransaction();
    const lastFailure = this.failures.at(-1);
    let begun = this.schedule.begun;
    const cycles = this.plan.billing_cycles.map(({ tenure_type, total_cycles = 0 }) => {
      const cycles_completed = total_cycles > 0 ? Math.min(begun, total_cycles) : begun;
      begun -= cycles_completed;
      return { tenure_type, cycles_completed };
    });
    const outstanding =
      this.schedule.outstanding > 0 ? this.money(this.schedule.outstanding) : price;
    return {
      outstanding_balance: v2Amount(lastFailure ? outstanding : { ...price, amount: "0.0" }),
      cycle_executions: cycles.map((cycle, index) => ({ ...cycle, sequence: index + 1 })),
      last_payment: lastPayment && {
        amount: lastPayment.amount_with_breakdown.gross_amount,
        time: lastPayment.time,
      },
      next_billing_time:
        this.status === "ACTIVE" ? timestamp(this.schedule.nextBillingTime) : undefined,
      failed_payments_count: this.failures.length,
      last_failed_payment: lastFailure && {
        amount: v2Amount(price),
        time: timestamp(lastFailure),
        reason_code: "PAYMENT_DENIED",
      },
    };
  }

  private changeStatus(status: SubscriptionStatus, change: string = status): PayPalEvent {
    this.status = status;
    this.statusChangedAt = this.updatedAt = this.account.clock.now();
    return this.event(change);
  }

  private event(change: string): PayPalEvent {
    const kind = { resource_type: "subscription", resource_version: "2.0" } as const;
    return buildEvent(this.account, `BILLING.SUBSCRIPTION.${change}`, kind, this.toResource());
  }
}
