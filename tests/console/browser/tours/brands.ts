import { click, follow, type Tour } from "../tour.ts";

export default {
  Settings: {
    "region-settings": click("Edit: Regions"),
    "site-settings": click("Edit: Site and maintenance"),
    "level-settings": click("Edit: Levels and tags"),
    "allowed-providers": follow("Allowed providers"),
  },
  Brands: { "edit-brand": click("Edit"), "global-settings": click("Edit global settings") },
} satisfies Tour;
