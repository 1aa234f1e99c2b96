import { click, type Tour } from "../tour.ts";

export default {
  "Site content": { "edit-content": click("Edit") },
} satisfies Tour;
