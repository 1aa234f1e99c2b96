import { click, type Tour } from "../tour.ts";

export default {
  "Move in": { "new-import": click("New import") },
} satisfies Tour;
