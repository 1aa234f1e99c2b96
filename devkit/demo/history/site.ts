/** The brand's own set-up: its domain, limits, levels and tags, and what its site shows. */

import { expectStatus } from "../../client/api.ts";
import { API, configure } from "../../client/game.ts";
import { ADMIN, type Callers } from "../../client/shop.ts";
import type { Schedule } from "./schedule.ts";
import { GALAXY } from "./subscribers.ts";

const SETTINGS = {
  frontend_config: { title: "Galaxy", support_url: "https://game.example.com/help" },
  payment_policy: {
    deposit_min_amount: "5",
    deposit_max_amount: "500",
    withdrawal_min_amount: "10",
  },
  player_policy: {
    levels: [
      { name: "bronze", min_total_paid: "5" },
      { name: "silver", min_total_paid: "25" },
      { name: "gold", min_total_paid: "100" },
    ],
    tag_rules: [
      { tag: "regular", metric: "streak", at_least: "3" },
      { tag: "newcomer", metric: "days_since_joining", at_most: "14" },
    ],
  },
  rebate_rate: "0.02",
};

export function addSite(schedule: Schedule, { master }: Callers): void {
  const during = (from: number, to: number) => ({
    starts_at: schedule.daysAgo(from),
    ends_at: schedule.daysAgo(to),
  });
  const content = [
    {
      kind: "notice",
      title: "The servers are back",
      body: "Sorry for the outage.",
      ...during(9, 5),
    },
    { kind: "banner", title: "Season 2 has begun", link_url: "https://game.example.com/season-2" },
    {
      kind: "promotion",
      title: "Double ore weekend",
      body: "Every mine yields twice as much.",
      ...during(-4, -6),
    },
  ];

  schedule.ago(9.5, async () => {
    await configure(master, SETTINGS);
    const domains = ["pay.game.example.com"];
    expectStatus(await master.sendJson("PATCH", `${ADMIN}/brands/1`, { domains }), 200);
    for (const draft of content) await master.create(`${ADMIN}/content`, draft);
  });

  // The first few play every day, and the others on some.
  for (let days = 7; days > 0; days--) {
    const logins = GALAXY.slice(0, 24)
      .filter((_, place) => place < 4 || (place * days) % 5 > 1)
      .map(({ player }) => ({ player, client: "Steam on Windows" }));
    schedule.ago(days, async () =>
      expectStatus(await master.post(`${API}/login-batches`, { logins }), 200),
    );
  }
}
