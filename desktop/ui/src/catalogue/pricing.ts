import type { Schemas } from "../api/types.ts";

export const PERIODS: Record<Schemas["Period"], string> = {
  day: "Daily",
  week: "Weekly",
  month: "Monthly",
  quarter: "Quarterly",
  year: "Yearly",
};
