import { click, follow, type Tour } from "../tour.ts";

export default {
  Agents: { agent: follow("Starlane Streams"), "edit-agent": click("Edit agent") },
} satisfies Tour;
