/** What the clock alone does to an entitlement. */

import type { Entitlement, Subscription } from "./types.ts";

const FREE_TIER = "free";

const endOf = ({ access_until }: Subscription): number => Date.parse(access_until ?? "");

/** When some of its access, or its suspension, runs out. */
export function changesAt({ subscriptions, suspension }: Entitlement): number {
  const ends = subscriptions.filter((it) => it.active).map(endOf);
  return Math.min(...ends, suspension?.until ? Date.parse(suspension.until) : Infinity);
}

/**
 * The best that can be said without Bursar. It errs on the side of less: `features` and `limits` go
 * as soon as any plan that may have given them has ended, and a suspension stays.
 */
export function asOf(entitlement: Entitlement, now: number): Entitlement {
  const hasEnded = (it: Subscription) => it.active && endOf(it) <= now;
  const ended = entitlement.subscriptions.filter(hasEnded);
  if (ended.length === 0) return entitlement;

  const subscriptions = entitlement.subscriptions.map((it) =>
    hasEnded(it) ? { ...it, active: false } : it,
  );
  const running = subscriptions.filter((it) => it.active);
  const withATier = entitlement.active ? running.filter(({ tier }) => tier !== FREE_TIER) : [];
  // They are listed with the longest-lasting first.
  const best = withATier.find(({ tier }) => tier === entitlement.tier) ?? withATier[0];
  const keepsBenefits = ended.every(({ plan }) => running.some((it) => it.plan === plan));
  return {
    ...entitlement,
    ...(keepsBenefits ? {} : { features: [], limits: {} }),
    active: best !== undefined,
    tier: best?.tier ?? FREE_TIER,
    access_until: best?.access_until ?? null,
    subscriptions,
  };
}
