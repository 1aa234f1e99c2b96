import { goTo } from "../steps.ts";
import { click, follow, type Tour } from "../tour.ts";

export default {
  Disputes: {
    dispute: follow("Not authorised"),
    "dispute-evidence": click("Send evidence"),
    "dispute-accept": click("Accept claim"),
    "dispute-won": async (page) => {
      await goTo(page, "Disputes");
      await follow("Charged after cancelling")(page);
    },
  },
} satisfies Tour;
