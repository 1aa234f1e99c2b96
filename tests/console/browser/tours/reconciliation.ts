import { click, type Tour } from "../tour.ts";

export default {
  Reconciliation: { difference: click("Show changes") },
} satisfies Tour;
