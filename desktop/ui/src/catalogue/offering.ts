import type { Schemas } from "../api/types.ts";
import { optional } from "../kit/format.ts";
import { wholeNumber } from "./benefits.ts";

export interface OfferingDraft {
  description: string;
  position: string;
  hidden: boolean;
}

export function offeringOf(plan?: Schemas["Plan"]): OfferingDraft {
  return {
    description: plan?.description ?? "",
    position: String(plan?.position ?? 0),
    hidden: plan?.hidden ?? false,
  };
}

export function offeringBody({
  description,
  position,
  hidden,
}: OfferingDraft): Pick<Schemas["NewPlan"], keyof OfferingDraft> {
  return {
    description: optional(description) ?? null,
    position: wholeNumber(position) ?? 0,
    hidden,
  };
}

export function saleStatus({ archived, hidden }: Schemas["Plan"]): string {
  if (archived) return "archived";
  return hidden ? "hidden" : "on_sale";
}
