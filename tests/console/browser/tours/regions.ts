import { goTo } from "../steps.ts";
import { click, follow, type Tour } from "../tour.ts";

export default {
  Regions: {
    takeovers: follow("Takeovers"),
    "regenerate-galaxy": click("Regenerate the galaxy"),
    region: async (page) => {
      await goTo(page, "Regions");
      await follow("Cinder Belt")(page);
    },
  },
} satisfies Tour;
