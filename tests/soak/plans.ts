/** What the soak sells. No two have one price, so a price says which plan was paid for. */

import { HAT, must } from "../harness/selling.ts";
import { CITIZEN, monthlyPlan, OWNER, type Plan } from "../harness/shop.ts";
import { usd } from "../simulators/wire.ts";

export const PATRON = monthlyPlan("patron", usd("8.00"));
export const TRIAL_DAYS = 5;
export const TASTER = {
  ...monthlyPlan("taster", usd("6.00")),
  tier: CITIZEN.tier,
  trial_days: TRIAL_DAYS,
};

export const COUPON = { code: "WELCOME", percent_off: 30, max_per_player: 1 };
/** What it leaves of a citizen's first month. */
export const COUPON_CENTS = 350;

/** The dearest first, since none has a rank. */
export const TIERS = [OWNER.tier, PATRON.tier, CITIZEN.tier];

export type Sold = Pick<Plan, "code" | "tier" | "price">;

const MONTHLY = [CITIZEN, OWNER, PATRON, TASTER];
const ALL: Sold[] = [...MONTHLY, HAT];

export function cents(amount: string): number {
  return Math.abs(Math.round(Number(amount) * 100));
}

export function planPriced(price: number): Sold {
  return price === COUPON_CENTS
    ? CITIZEN
    : must(ALL.find((it) => cents(it.price.amount) === price));
}

export function planCoded(code: unknown): Sold | undefined {
  return ALL.find((it) => it.code === code);
}

/** Nothing for a plan that Bursar made there itself. */
export function planAtPayPal(id: unknown): Sold | undefined {
  return MONTHLY.find((it) => it.paypal_plan_id === id);
}
