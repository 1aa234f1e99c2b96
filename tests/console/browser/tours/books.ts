import type { Page } from "playwright-core";

import { click, follow, type Tour } from "../tour.ts";

const monthsAgo = (index: number) => (page: Page) =>
  page.getByRole("combobox", { name: "Month" }).selectOption({ index });

export default {
  Books: {
    "books-last-month": monthsAgo(1),
    "close-month": click("Close month"),
    "export-movements": click("Export"),
    movements: follow("Movements"),
    "books-closed-month": async (page) => {
      await follow("Figures")(page);
      await monthsAgo(2)(page);
    },
  },
} satisfies Tour;
