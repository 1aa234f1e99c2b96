import { click, follow, type Tour } from "../tour.ts";

export default {
  "API keys": { "new-key": click("New key"), key: follow("Game server"), rotate: click("Rotate") },
  Operators: {
    invite: click("Invite operator"),
    operator: follow("support@example.com"),
    level: click("Change level"),
    "operator-brands": click("Change brands"),
  },
  Scopes: {},
  Allowlist: { allow: click("Add entry") },
} satisfies Tour;
