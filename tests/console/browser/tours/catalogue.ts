import { click, follow, type Tour } from "../tour.ts";

export default {
  "Products and plans": {
    "new-product": click("New product"),
    "new-plan": click("New plan"),
    plan: follow("Regional Owner"),
    "edit-plan": click("Edit plan"),
  },
} satisfies Tour;
