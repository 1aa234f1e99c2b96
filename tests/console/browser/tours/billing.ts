import { dialog, goTo, row, see } from "../steps.ts";
import { click, type Tour } from "../tour.ts";

export default {
  Overview: {
    search: async (page) => {
      await page.keyboard.press("Control+k");
      await page.keyboard.type("s");
      await see(dialog(page), "skyhook");
    },
  },
  Payments: {
    payment: (page) => row(page, "Dispute open").getByRole("cell").first().click(),
    "payment-refunded": async (page) => {
      await goTo(page, "Payments");
      await row(page, "stardrift").getByRole("cell").first().click();
    },
    refund: click("Refund"),
  },
  Subscriptions: {
    grant: click("Grant a subscription"),
    import: click("Import from PayPal"),
    subscription: (page) =>
      row(page, "orbitwitch").getByRole("link", { name: "galactic_citizen" }).click(),
    "change-plan": click("Change plan"),
  },
} satisfies Tour;
