import type { Schemas } from "../api/types.ts";
import { optional } from "../kit/format.ts";
import { wholeNumber } from "./benefits.ts";

export interface OfferingDraft {
  description: string;
  image_url: string;
  credit: string;
  wallet: string;
  other_prices: string;
  position: string;
  hidden: boolean;
}

export function offeringOf(plan?: Schemas["Plan"]): OfferingDraft {
  return {
    description: plan?.description ?? "",
    image_url: plan?.image_url ?? "",
    credit: plan?.credit
      ? `${plan.credit.amount.amount} ${plan.credit.amount.currency}`.replace(" UNITS", "")
      : "",
    wallet: plan?.credit?.wallet ?? "",
    other_prices:
      plan?.other_prices.map(({ amount, currency }) => `${amount} ${currency}`).join("; ") ?? "",
    position: String(plan?.position ?? 0),
    hidden: plan?.hidden ?? false,
  };
}

export function offeringBody({
  description,
  image_url,
  credit,
  wallet,
  other_prices,
  position,
  hidden,
}: OfferingDraft): Pick<Schemas["NewPlan"], Exclude<keyof OfferingDraft, "wallet">> {
  const amount = priceIn(credit);
  return {
    description: optional(description) ?? null,
    image_url: optional(image_url) ?? null,
    credit: amount.amount
      ? { wallet: wallet.trim(), amount: { ...amount, currency: amount.currency || "UNITS" } }
      : null,
    other_prices: other_prices
      .split(";")
      .filter((it) => it.trim())
      .map(priceIn),
    position: wholeNumber(position) ?? 0,
    hidden,
  };
}

/** It is the server that says what is wrong with one. */
function priceIn(text: string): Schemas["Money"] {
  const [amount = "", ...rest] = text.trim().split(/\s+/);
  return { amount, currency: rest.join(" ").toUpperCase() };
}

export function saleStatus({ archived, hidden }: Schemas["Plan"]): string {
  if (archived) return "archived";
  return hidden ? "hidden" : "on_sale";
}
