/** When PayPal charges a subscription by itself, and how much. */

import { DAY } from "../clock.ts";
import { type BillingCycle, billingTime, cycleAt, endOf, type PlanRequest } from "./plan.ts";

/** A failed charge is tried again on these days, if its cycle lasts that long. */
const RETRY_DAYS = [5, 10];

export class Schedule {
  /** How many cycles have begun, paid or not. */
  begun = 0;
  /** In cents, as all amounts here are. */
  outstanding = 0;
  private plan: PlanRequest;
  /** The cycles of one kind that have run without a break. */
  private run: { start: Date; cycle: BillingCycle; count: number };
  private retries: Date[] = [];
  private failedCycles = 0;

  constructor(plan: PlanRequest, start: Date) {
    this.plan = plan;
    this.run = { start, cycle: cycleAt(plan, 0), count: 0 };
  }

  /** The first cycle begins at the start itself. */
  get nextBillingTime(): Date {
    const end = endOf(this.run.cycle, this.run.start, this.run.count);
    return this.begun === 0 ? end : billingTime(end);
  }

  get nextAttempt(): Date {
    return this.retries[0] ?? this.nextBillingTime;
  }

  get isRetrying(): boolean {
    return this.retries.length > 0;
  }

  get hasFailedTooOften(): boolean {
    const threshold = this.plan.payment_preferences?.payment_failure_threshold ?? 0;
    return threshold > 0 && this.failedCycles >= threshold;
  }

  /** From the next cycle on, and with none of the new plan's trials. */
  changeTo(plan: PlanRequest): void {
    this.plan = { ...plan, billing_cycles: plan.billing_cycles.slice(-1) };
  }

  /** Moves on to the next attempt, and gives what it asks for. */
  attempt(): number {
    if (this.retries.shift()) return this.outstanding;
    const [cycle, at] = [cycleAt(this.plan, this.begun), this.nextBillingTime];
    if (cycle !== this.run.cycle) {
      const { start, count, cycle: last } = this.run;
      this.run = { start: endOf(last, start, count), cycle, count: 0 };
    }
    this.run.count += 1;
    this.begun += 1;
    const price = Math.round(Number(cycle.pricing_scheme?.fixed_price.value ?? 0) * 100);
    const arrears = this.plan.payment_preferences?.auto_bill_outstanding ? this.outstanding : 0;
    this.outstanding = price + arrears;
    this.retries = RETRY_DAYS.map((days) => new Date(at.getTime() + days * DAY)).filter(
      (retry) => retry < this.nextBillingTime,
    );
    return this.outstanding;
  }

  succeed(): void {
    [this.outstanding, this.retries, this.failedCycles] = [0, [], 0];
  }

  fail(): void {
    if (this.retries.length === 0) this.failedCycles += 1;
  }
}
