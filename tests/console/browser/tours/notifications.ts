import { click, follow, type Tour } from "../tour.ts";

export default {
  "App endpoints": {
    "new-endpoint": click("New endpoint"),
    endpoint: follow(/game\.example\.com/),
    resend: click("Resend from…"),
  },
} satisfies Tour;
