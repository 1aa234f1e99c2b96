import type { Page } from "playwright-core";

import { dialog, press } from "../steps.ts";
import { click, follow, type Tour } from "../tour.ts";

/** These dialogs open only once what they show has been read. */
const opening = (name: string) => async (page: Page) => {
  await press(page, name);
  await dialog(page).waitFor();
};

export default {
  "API keys": { "new-key": click("New key"), key: follow("Game server"), rotate: click("Rotate") },
  Operators: {
    invite: click("Invite operator"),
    operator: follow("support@example.com"),
    level: click("Change level"),
    "operator-brands": opening("Change brands"),
    leaving: opening("End all access"),
  },
  Scopes: {},
  Allowlist: { allow: click("Add entry") },
} satisfies Tour;
