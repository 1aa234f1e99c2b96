/** Prices and subscriptions in a payer's words. */

import type { Schemas } from "./api.ts";
import { day, isForEver, isZero, money } from "./format.ts";

type Holding = Schemas["Holding"];

export const PROVIDERS: Record<Schemas["Provider"], { name: string; how: string }> = {
  paypal: { name: "PayPal", how: "PayPal or card" },
  btcpay: { name: "BTCPay", how: "Bitcoin" },
  zaprite: { name: "Zaprite", how: "Zaprite" },
  manual: { name: "the shop", how: "Nothing" },
};

const length = (period: Schemas["Period"], count: number): string =>
  count === 1 ? `a ${period}` : `${count} ${period}s`;

export const rate = (price: Schemas["Money"], period: Schemas["Period"], periods = 1): string =>
  period === "once"
    ? money(price)
    : `${money(price)} ${periods === 1 ? "" : "every "}${length(period, periods)}`;

/** All that a subscription will be charged, in order. */
export function terms({
  set_up_fee,
  introductory,
  regular,
  starts_at,
}: Schemas["CheckoutTerms"]): string {
  const first = introductory.map(({ price, period, periods, times }) => {
    const whole = length(period, periods * times);
    if (isZero(price)) return `nothing for ${whole}`;
    return `${times === 1 ? money(price) : rate(price, period, periods)} for ${whole}`;
  });
  const cycles = [...first, rate(regular.price, regular.period, regular.periods)].join(", then ");
  const fee = set_up_fee && !isZero(set_up_fee) ? `${money(set_up_fee)} now, then ` : "";
  return `${fee}${cycles}${starts_at ? `, from ${day(starts_at)}` : ""}`;
}

export const isRenewing = ({ kind, status }: Holding): boolean =>
  kind === "recurring" && !["cancelled", "expired"].includes(status);

export function until({
  active,
  paid_through,
  trial_ends_at,
  first_payment_at,
  kind,
  status,
}: Holding): string {
  if (status === "trialing" && trial_ends_at) return `Free until ${day(trial_ends_at)}`;
  if (first_payment_at) return `Starts on ${day(first_payment_at)}`;
  const end = paid_through ?? trial_ends_at;
  if (!end) return status === "pending" ? "Waiting for its first payment" : "Ended";
  if (isForEver(end)) return "Yours for ever";
  if (!active) return `Ended on ${day(end)}`;
  return `${kind === "granted" ? "Yours until" : "Paid through"} ${day(end)}`;
}

/** What to do about a payment that has not come, if there is anything. */
export function trouble({
  status,
  payment_failed_at,
  payment_taken_back,
  active,
  access_until,
}: Holding): string | undefined {
  if (status === "suspended")
    return "PayPal has stopped charging for this. To carry on, cancel it here and subscribe again.";
  if (!payment_failed_at || ["cancelled", "expired"].includes(status))
    return payment_taken_back?.will_charge_again
      ? "Your last payment went back to you. PayPal will charge you again unless you cancel."
      : undefined;
  const meanwhile =
    active && access_until ? ` You keep your access until ${day(access_until)}.` : "";
  return `Your last payment failed. Check your card or balance at PayPal, which will try again.${meanwhile}`;
}
