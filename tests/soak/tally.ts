/** What happened in a soak, and how often. */

/** A soak in which one of these never happened has not shown what it claims to. */
export const REQUIRED = [
  "events from paypal",
  "events from btcpay",
  "events from zaprite",
  "events duplicated",
  "events delayed",
  "events delivered with a stale signature",
  "events dropped",
  "events overtaken by a later one",
  "D1 writes failed before saving",
  "D1 writes failed after saving",
  "D1 reads failed",
  "provider calls answered 429",
  "provider calls answered 5xx",
  "provider calls carried out, with the answer lost",
  "kills amid deliveries",
  "kills amid jobs",
  "kills between a refund and its answer",
  "requests cut off by a kill",
  "messages refused by the app",
  "refunds made at paypal",
  "refunds made at btcpay",
  "trials",
  "grants",
  "gifts",
  "upgrades",
  "coupons redeemed",
  "changes of plan by an operator",
  "transfers",
  "merges",
  "items bought",
  "deposits",
  "claims transferred",
  "claims failed",
  "claims lost",
  "differences found by reconciliation",
] as const;

export type Happening =
  | (typeof REQUIRED)[number]
  | "days"
  | "subscriptions"
  | "deliveries"
  | "requests answered 503"
  | "cancellations by an operator"
  | "refunds resolved by an operator"
  | "refunds made in PayPal's dashboard"
  | "disputes"
  | "checkouts refused as doubles"
  | "entitlements compared"
  | "entitlements active"
  | "payments compared"
  | "messages heard"
  | "audit entries verified";

export class Tally {
  readonly counts: Partial<Record<Happening, number>> = {};

  add(happening: Happening, times = 1): void {
    this.counts[happening] = this.of(happening) + times;
  }

  of(happening: Happening): number {
    return this.counts[happening] ?? 0;
  }

  get events(): number {
    return (
      this.of("events from paypal") + this.of("events from btcpay") + this.of("events from zaprite")
    );
  }
}
