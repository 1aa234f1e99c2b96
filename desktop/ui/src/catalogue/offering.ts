import type { Schemas } from "../api/types.ts";
import { optional } from "../kit/format.ts";
import { wholeNumber } from "./benefits.ts";

export interface OfferingDraft {
  description: string;
  other_prices: string;
  position: string;
  hidden: boolean;
}

export function offeringOf(plan?: Schemas["Plan"]): OfferingDraft {
  return {
    description: plan?.description ?? "",
    other_prices:
      plan?.other_prices.map(({ amount, currency }) => `${amount} ${currency}`).join("; ") ?? "",
    position: String(plan?.position ?? 0),
    hidden: plan?.hidden ?? false,
  };
}

export function offeringBody({
  description,
  other_prices,
  position,
  hidden,
}: OfferingDraft): Pick<Schemas["NewPlan"], keyof OfferingDraft> {
  return {
    description: optional(description) ?? null,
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
