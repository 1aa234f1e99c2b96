/** A plan at PayPal: its cycles, its fee, and the days on which it bills. */

import { addMonths, DAY, HOUR } from "../clock.ts";
import type { Money } from "../wire.ts";
import { v2Amount } from "./events.ts";

export type Amount = ReturnType<typeof v2Amount>;

export interface BillingCycle {
  tenure_type: string;
  sequence?: number;
  total_cycles?: number;
  frequency: { interval_unit: string; interval_count: number };
  pricing_scheme?: { fixed_price: Amount };
}

export interface PlanRequest {
  product_id: string;
  status?: string;
  billing_cycles: BillingCycle[];
  payment_preferences?: {
    setup_fee?: Amount;
    /** With `CANCEL`, a fee that fails ends the subscription. */
    setup_fee_failure_action?: string;
    auto_bill_outstanding?: boolean;
    payment_failure_threshold?: number;
  };
}

type Unit = "DAY" | "WEEK" | "MONTH" | "YEAR";

/** What PayPal's dashboard asks for besides the price. */
export interface PlanOptions {
  /** The default is a month. */
  every?: [number, Unit];
  /** One without a price is free. */
  trials?: { every: [number, Unit]; price?: Money; times?: number }[];
  setupFee?: Money;
  /** Whether a missed cycle is added to the next. */
  billsOutstanding?: boolean;
}

export const DASHBOARD_PRODUCT = "PROD-DASHBOARD";

/** PayPal's day is California's. The hour of summer time makes no difference to what is tested. */
const PACIFIC_OFFSET = 8 * HOUR;
const BILLING_HOUR = 10 * HOUR;

export function dashboardPlan(price: Money, options: PlanOptions = {}): PlanRequest {
  const { every = [1, "MONTH"], trials = [], setupFee, billsOutstanding = false } = options;
  const cycle = (
    tenure_type: string,
    [count, unit]: [number, Unit],
    times: number,
    at?: Money,
  ) => ({
    tenure_type,
    total_cycles: times,
    frequency: { interval_unit: unit, interval_count: count },
    pricing_scheme: at && { fixed_price: v2Amount(at) },
  });
  const cycles = [
    ...trials.map((trial) => cycle("TRIAL", trial.every, trial.times ?? 1, trial.price)),
    cycle("REGULAR", every, 0, price),
  ];
  return {
    product_id: DASHBOARD_PRODUCT,
    status: "ACTIVE",
    billing_cycles: cycles.map((it, index) => ({ ...it, sequence: index + 1 })),
    payment_preferences: {
      setup_fee: v2Amount(setupFee ?? { ...price, amount: "0.0" }),
      auto_bill_outstanding: billsOutstanding,
      payment_failure_threshold: billsOutstanding ? 3 : 1,
    },
  };
}

export interface Overrides {
  billing_cycles?: Pick<BillingCycle, "sequence" | "total_cycles" | "pricing_scheme">[];
  payment_preferences?: PlanRequest["payment_preferences"];
}

/** One subscription's own prices and counts. No cycle can be added, so that gives nothing. */
export function overridden(
  plan: PlanRequest,
  { billing_cycles: changes = [], payment_preferences: own }: Overrides,
): PlanRequest | undefined {
  const isKnown = changes.every(({ sequence }) =>
    plan.billing_cycles.some((it) => it.sequence === sequence),
  );
  const billing_cycles = plan.billing_cycles.map((cycle) => {
    const { total_cycles = cycle.total_cycles, pricing_scheme = cycle.pricing_scheme } =
      changes.find((it) => it.sequence === cycle.sequence) ?? {};
    return { ...cycle, total_cycles, pricing_scheme };
  });
  const payment_preferences = { ...plan.payment_preferences, ...own };
  return isKnown ? { ...plan, billing_cycles, payment_preferences } : undefined;
}

export function regularPrice({ billing_cycles }: PlanRequest): Money | undefined {
  const price = billing_cycles.at(-1)?.pricing_scheme?.fixed_price;
  return price && toMoney(price);
}

/** The cycle that a subscription is in once `begun` others have begun. */
export function cycleAt({ billing_cycles }: PlanRequest, begun: number): BillingCycle {
  let before = 0;
  for (const cycle of billing_cycles) {
    before += cycle.total_cycles ?? 1;
    if (cycle.tenure_type === "REGULAR" || begun < before) return cycle;
  }
  throw new Error("The plan has no regular cycle.");
}

/** The end of `count` such cycles. */
export function endOf({ frequency }: BillingCycle, start: Date, count: number): Date {
  const units = frequency.interval_count * count;
  const months = { MONTH: units, YEAR: units * 12 }[frequency.interval_unit];
  if (months !== undefined) return addMonths(start, months);
  return new Date(start.getTime() + units * (frequency.interval_unit === "WEEK" ? 7 : 1) * DAY);
}

/** 10:00 UTC on the Pacific date, which can be most of a day before or after `due`. */
export function billingTime(due: Date): Date {
  return new Date(Math.floor((due.getTime() - PACIFIC_OFFSET) / DAY) * DAY + BILLING_HOUR);
}

export function toMoney({ value, currency_code }: Amount): Money {
  return { amount: value, currency: currency_code };
}
