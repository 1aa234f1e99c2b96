/** What a plan gives, as a form holds it and as the API takes it. */

import type { Schemas } from "../api/types.ts";

export interface BenefitsDraft {
  tier: string;
  rank: string;
  graceDays: string;
  features: string;
  limits: { name: string; value: string }[];
}

export const wholeNumber = (text: string): number | undefined => (text ? Number(text) : undefined);

export function draftOf(plan?: Schemas["Plan"]): BenefitsDraft {
  return {
    tier: plan?.tier ?? "",
    rank: String(plan?.rank ?? ""),
    graceDays: String(plan?.grace_days ?? ""),
    features: plan?.features.join(", ") ?? "",
    limits: Object.entries(plan?.limits ?? {}).map(([name, value]) => ({
      name,
      value: String(value),
    })),
  };
}

export function bodyOf(draft: BenefitsDraft) {
  return {
    tier: draft.tier.trim(),
    rank: wholeNumber(draft.rank),
    grace_days: wholeNumber(draft.graceDays),
    features: [...new Set(draft.features.split(/[\s,]+/).filter(Boolean))],
    limits: Object.fromEntries(draft.limits.map(({ name, value }) => [name.trim(), Number(value)])),
  };
}
