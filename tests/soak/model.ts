/** The rules of docs/billing.md, written a second time, for the soak's two monthly plans. */

import { CITIZEN, OWNER } from "../harness/shop.ts";
import { addMonths, DAY } from "../simulators/clock.ts";
import { cents, type TruePayment, type TrueSubscription } from "./truth.ts";

const GRACE = 7 * DAY;
const RETRY_WINDOW = 11 * DAY;
/** The dearest first, since neither has a rank. */
const PLANS = [OWNER, CITIZEN];

export interface Standing {
  active: boolean;
  tier: string;
  paid_through: string | null;
  access_until: string | null;
}

interface Cover {
  cents: number;
  paidThrough: number;
  accessUntil: number;
}

export function standingOf(subscriptions: TrueSubscription[], now: number): Standing {
  const covers = subscriptions.flatMap((subscription) => coverOf(subscription) ?? []);
  for (const { tier, price } of PLANS) {
    const running = covers.filter((it) => it.cents === cents(price.amount) && now < it.accessUntil);
    if (running.length === 0) continue;
    return {
      active: true,
      tier,
      paid_through: latest(running.map((it) => it.paidThrough)),
      access_until: latest(running.map((it) => it.accessUntil)),
    };
  }
  const paid_through = latest(covers.map((it) => it.paidThrough));
  return { active: false, tier: "free", paid_through, access_until: null };
}

function coverOf({ agreement, payments }: TrueSubscription): Cover | undefined {
  const isKept = (payment: TruePayment) => payment.returnedCents < payment.cents;
  const lastKept = payments.findLast(isKept);
  if (!lastKept) return undefined;
  if (!agreement) {
    const end = endOfPeriods(payments.filter(isKept), () => 0);
    return { cents: lastKept.priceCents, paidThrough: end, accessUntil: end };
  }
  // PayPal bills each month as it comes, so a month that was given back does not move the later ones.
  const billed = payments.slice(0, payments.indexOf(lastKept) + 1);
  const end = endOfPeriods(billed, (since, at) =>
    agreement.suspensions.some((time) => since < time && time < at) ? 0 : RETRY_WINDOW,
  );
  const hasGrace = !agreement.hasEnded && lastKept === payments.at(-1);
  return {
    cents: lastKept.priceCents,
    paidThrough: end,
    accessUntil: end + (hasGrace ? GRACE : 0),
  };
}

/** `leeway` is how late the payment `at` may be, after the one `since`, and keep the billing day. */
function endOfPeriods(payments: TruePayment[], leeway: (since: number, at: number) => number) {
  let [first, months, end, previous] = [0, 0, -Infinity, -Infinity];
  for (const { at } of payments) {
    if (at > end + leeway(previous, at)) [first, months] = [at, 0];
    end = addMonths(new Date(first), (months += 1)).getTime();
    previous = at;
  }
  return end;
}

function latest(times: number[]): string | null {
  return times.length > 0 ? new Date(Math.max(...times)).toISOString() : null;
}
