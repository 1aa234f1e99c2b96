import { click, follow, type Tour } from "../tour.ts";

export default {
  "Review queue": { flagged: follow(/^Flagged/) },
  "Audit log": {
    "audit-entry": (page) =>
      page
        .getByRole("button", { name: /granted/ })
        .first()
        .click(),
    export: click("Export"),
  },
} satisfies Tour;
