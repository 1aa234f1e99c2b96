import { follow, type Tour } from "../tour.ts";

export default {
  "ARIA security": { "security-counts": follow("Counts by day") },
} satisfies Tour;
