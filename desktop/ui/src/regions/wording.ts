import type { Schemas } from "../api/types.ts";

/** What the clock does to a region next. */
export const NEXT_STEPS: Record<Schemas["RegionStatus"], string> = {
  active: "Lapses",
  suspended: "Grace starts",
  grace: "Terminated",
  claim_won: "Claim fails",
  terminated: "Deleted",
  deleted: "",
};
