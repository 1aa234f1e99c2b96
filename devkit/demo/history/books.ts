/** The books: a seller with tax rates, payers from abroad, trials, and months that have been closed. */

import assert from "node:assert/strict";

import { expectStatus } from "../../client/api.ts";
import { configure } from "../../client/game.ts";
import { ADMIN, type Callers, CITIZEN, monthlyPlan, type Shop } from "../../client/shop.ts";
import { addMonths, DAY } from "../../simulators/clock.ts";
import type { PayPalEvent } from "../../simulators/paypal/events.ts";
import type { Subscription } from "../../simulators/paypal/subscription.ts";
import { usd } from "../../simulators/wire.ts";
import type { Schedule } from "./schedule.ts";

const TRIAL_DAYS = 7;
const SCOUT = { ...monthlyPlan("scout_pass", usd("8.00")), tier: CITIZEN.tier };

const POLICY = {
  time_zone: "Europe/Berlin",
  seller_name: "Galaxy Games",
  seller_address: "1 Example Street, 10115 Berlin, Germany",
  seller_tax_id: "DE000000000",
  receipt_note: "Questions about a payment? Write to help@example.com.",
  tax_rates: [
    { country: "DE", rate: "0.19" },
    { country: "FR", rate: "0.2" },
    { country: "GB", rate: "0.2" },
  ],
};

/** Each starts a trial so many days ago. */
const TRIALS = [
  { player: "sternwarte", country: "DE", since: 110.4, stays: true },
  { player: "nebuleuse", country: "FR", since: 77.6, stays: true },
  { player: "tyrekicker", country: "GB", since: 75.2, stays: false },
  { player: "albion_ace", country: "GB", since: 49.7, stays: true },
  { player: "prairiedog", country: "US", since: 46.1, stays: true },
  { player: "passerby", country: "US", since: 43.3, stays: false },
  { player: "mondschein", country: "DE", since: 17.8, stays: true },
];

export function addBooks(schedule: Schedule, { master }: Callers, shop: Shop): void {
  schedule.ago(111.8, async () => {
    await configure(master, { books_policy: POLICY });
    shop.paypal.api.commerce.addPlan(SCOUT.paypal_plan_id, SCOUT.price, {
      trials: [{ every: [TRIAL_DAYS, "DAY"] }],
    });
    const benefits = { rank: 1, features: ["aria", "trading"] };
    await master.create(`${ADMIN}/plans`, { ...SCOUT, ...benefits, name: "Scout Pass" });
  });

  const subscriptions = new Map<string, Subscription>();
  const of = (player: string) =>
    subscriptions.get(player) ?? assert.fail(`${player} has not begun`);
  for (const { player, country, since, stays } of TRIALS) {
    schedule.ago(since, async () => {
      const { reference } = await master.create<{ reference: string }>("/api/v1/checkouts", {
        player,
        plan: SCOUT.code,
        provider: "paypal",
        return_url: "https://game.example.com/thanks",
        metadata: { country },
      });
      subscriptions.set(
        player,
        shop.paypal.api.subscriptions.get(reference) ?? assert.fail(reference),
      );
      await shop.paypalHook.send(of(player).activate());
    });
    if (!stays) schedule.ago(since - 5, () => shop.paypalHook.send(of(player).cancel()));
    for (let month = 0; stays && month < 4; month += 1) {
      const due = addMonths(schedule.daysAgo(since - TRIAL_DAYS - 0.01), month);
      schedule.at(due, () => shop.paypalHook.send(of(player).charge().complete()));
    }
  }

  // Each month is closed on the third of the next, but for the last, which is left to the visitor.
  const today = schedule.daysAgo(0);
  const day = (monthsAgo: number, date: number) =>
    new Date(Date.UTC(today.getUTCFullYear(), today.getUTCMonth() - monthsAgo, date, 12));
  for (const monthsAgo of [4, 3, 2]) {
    if (day(monthsAgo - 1, 1) < schedule.daysAgo(109)) continue;
    schedule.at(day(monthsAgo - 1, 3), async () => {
      const month = day(monthsAgo, 1).toISOString().slice(0, 7);
      const body = { reason: "It agrees with PayPal's statement." };
      expectStatus(await master.post(`${ADMIN}/months/${month}/close`, body), 200);
    });
  }

  // The event of a refund comes only after its month has been closed.
  let refund: PayPalEvent;
  schedule.at(day(2, 28), () => {
    refund = (of("sternwarte").sales.at(-1) ?? assert.fail("There is no sale")).refund(usd("3.00"));
    return Promise.resolve();
  });
  schedule.at(new Date(day(1, 3).getTime() + DAY), () => shop.paypalHook.send(refund));
}
