/** The answer to "did this player pay, and if not, why?" */

import type { Schemas } from "../api/types.ts";
import { isUnexplained } from "../billing/wording.ts";
import { PROVIDER_NAMES } from "../connections/providers.ts";
import { calendarDate, isForEver, moneyText } from "../kit/format.ts";
import type { Tone } from "../kit/tone.ts";

export interface Verdict {
  tone: Tone;
  title: string;
  explanation: string;
}

type Subscription = Schemas["Subscription"];

const on = (time: string | null) => (time ? calendarDate(time) : "an unknown date");

/** Only a provider that renews a subscription knows of it. */
const where = ({ kind, provider }: Subscription) =>
  kind === "recurring" ? ` at ${PROVIDER_NAMES[provider]}` : "";

/** `payment` is the subscription's newest, if the caller may see it. */
export function subscriptionVerdict(
  subscription: Subscription,
  payment?: Schemas["Payment"],
): Verdict {
  return subscription.active ? withAccess(subscription) : withoutAccess(subscription, payment);
}

function withAccess(subscription: Subscription): Verdict {
  const { status, paid_through, access_until, payment_failed_at, tier, kind } = subscription;
  const provider = PROVIDER_NAMES[subscription.provider];
  const until = `Access to ${tier} ends on ${on(access_until)}`;
  if (status === "pending" && subscription.first_payment_at) {
    return {
      tone: "good",
      title: `The first payment is due on ${on(subscription.first_payment_at)}`,
      explanation: `Earlier time at ${tier} lasts until then, and ${provider} renews it afterwards.`,
    };
  }
  if (status === "trialing") {
    const title = `On trial until ${on(subscription.trial_ends_at)}`;
    return {
      tone: "info",
      title,
      explanation: `Nothing has been charged yet. ${until} unless it is paid.`,
    };
  }
  if (status === "past_due" || payment_failed_at) {
    const title = payment_failed_at
      ? `The renewal failed at ${provider} on ${on(payment_failed_at)}`
      : `The renewal was due on ${on(paid_through ?? subscription.trial_ends_at ?? subscription.first_payment_at ?? null)}`;
    return { tone: "warning", title, explanation: `${until} unless it is paid.` };
  }
  if (kind === "granted") {
    const explanation = isForEver(access_until)
      ? `Access to ${tier} lasts until it is revoked.`
      : `${until}.`;
    return { tone: "info", title: "Granted by an operator, and not paid for", explanation };
  }
  if (isForEver(paid_through)) {
    return {
      tone: "good",
      title: `Bought ${subscription.plan} outright`,
      explanation: `It was paid with ${provider}, and does not end.`,
    };
  }
  const title = `Paid through ${on(paid_through)}`;
  if (status !== "active") {
    return {
      tone: "info",
      title,
      explanation: `The subscription is ${status}${where(subscription)}. ${until}.`,
    };
  }
  const renewal =
    kind === "prepaid"
      ? `It is prepaid with ${provider}, and does not renew by itself.`
      : `It renews by itself at ${provider}.`;
  return { tone: "good", title, explanation: `The tier is ${tier}. ${renewal}` };
}

function withoutAccess(subscription: Subscription, payment?: Schemas["Payment"]): Verdict {
  const { paid_through } = subscription;
  const ended = paid_through ? ` It was paid through ${on(paid_through)}.` : "";
  const cause = (payment && paymentCause(payment)) ?? subscriptionCause(subscription);
  const next = subscription.payment_taken_back?.will_charge_again
    ? ` ${PROVIDER_NAMES[subscription.provider]} will charge again, unless it is cancelled.`
    : "";
  return { tone: "danger", title: "Not paid", explanation: cause + ended + next };
}

function paymentCause(its: Schemas["Payment"]) {
  const { status, dispute, amount, paid_at, provider } = its;
  const payment = `The payment of ${moneyText(amount)} on ${on(paid_at)}`;
  if (dispute === "lost") return `${payment} was disputed, and went back to the buyer.`;
  if (status === "pending") return `${payment} is still pending at ${PROVIDER_NAMES[provider]}.`;
  if (isUnexplained(its)) return `${payment} fits none of its terms, and waits for you.`;
  if (status === "failed") return `${payment} was declined.`;
  if (status === "refunded" || status === "reversed") return `${payment} was ${status}.`;
  return undefined;
}

function subscriptionCause(subscription: Subscription) {
  const { status, payment_failed_at, payment_taken_back, kind, provider } = subscription;
  const name = PROVIDER_NAMES[provider];
  if (payment_failed_at) return `The charge failed at ${name} on ${on(payment_failed_at)}.`;
  if (payment_taken_back) return `Its latest payment was ${payment_taken_back.status}.`;
  if (kind === "granted") return "An operator's grant has ended.";
  if (kind === "prepaid") return "The prepaid time ran out, and no new invoice has been paid.";
  if (status === "pending" && subscription.first_payment_at)
    return `${name} takes its first payment on ${on(subscription.first_payment_at)}.`;
  if (status === "pending")
    return `A subscription was started at ${name}, but nothing has been charged.`;
  if (status === "cancelled" || status === "suspended")
    return `The subscription was ${status} at ${name}.`;
  return `${name} has reported no renewal.`;
}

/** Speaks of the subscription that gives the player's tier, or else of the one that ended last. */
export function playerVerdict(
  entitlement: Schemas["Entitlement"] | undefined,
  payments: Schemas["Payment"][],
): Verdict {
  const latestFirst = (entitlement?.subscriptions ?? []).toSorted((a, b) =>
    (b.access_until ?? b.created_at).localeCompare(a.access_until ?? a.created_at),
  );
  const chosen =
    latestFirst.find(({ active, tier }) => active && tier === entitlement?.tier) ?? latestFirst[0];
  if (chosen) {
    return subscriptionVerdict(
      chosen,
      payments.find((payment) => payment.subscription === chosen.id),
    );
  }
  const explanation = entitlement
    ? "No subscription has been recorded for this player."
    : "Bursar has recorded nothing under this id. Check its spelling, and which brand is selected.";
  return { tone: "neutral", title: "Not paid", explanation };
}
