import { click, follow, type Tour } from "../tour.ts";

export default {
  Withdrawals: { "pay-step": click("Mark as paid"), "withdrawals-all": follow("All") },
} satisfies Tour;
