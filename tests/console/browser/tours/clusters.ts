import { click, type Tour } from "../tour.ts";

export default {
  "Linked accounts": { cluster: click("Review") },
} satisfies Tour;
