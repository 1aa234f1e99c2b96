import { click, follow, type Tour } from "../tour.ts";

export default {
  "Review queue": { flagged: follow(/^Flagged/) },
  "Audit log": { "audit-entry": click("scope.grant"), export: click("Export") },
} satisfies Tour;
