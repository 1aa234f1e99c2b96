import { click, follow, type Tour } from "../tour.ts";

export default {
  Deposits: { "deposits-all": follow("All"), deposit: click("bank-3630") },
} satisfies Tour;
