import type { Schemas } from "../api/types.ts";
import { moneyText } from "../kit/format.ts";

export const PERIODS: Record<Schemas["Period"], string> = {
  day: "Daily",
  week: "Weekly",
  month: "Monthly",
  quarter: "Quarterly",
  year: "Yearly",
  once: "Once",
};

export function priceText({ price, period }: Schemas["Plan"]): string {
  return `${moneyText(price)} ${period === "once" ? "once" : `a ${period}`}`;
}
