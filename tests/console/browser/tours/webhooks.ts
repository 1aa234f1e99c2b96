import { dialog, row } from "../steps.ts";
import { click, follow, type Tour } from "../tour.ts";

export default {
  "Webhook log": {
    "event-applied": (page) => row(page, "skyhook").getByRole("link").first().click(),
    "event-raw": click("Show raw delivery"),
    held: (page) => page.goto("/admin/webhooks?status=held"),
    "map-plan": click("Map plan"),
    "bulk-replay": async (page) => {
      await click("Replay all")(page);
      await dialog(page).waitFor();
    },
    "event-held": follow("PAYMENT.SALE.COMPLETED"),
    dismiss: click("Dismiss"),
  },
} satisfies Tour;
