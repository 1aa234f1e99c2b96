import { click, follow, type Tour } from "../tour.ts";

export default {
  "Gift codes": { "new-gift-codes": click("New codes"), "gift-batch": follow("Stream giveaway") },
} satisfies Tour;
