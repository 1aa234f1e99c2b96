import assert from "node:assert/strict";
import { test } from "node:test";

import { ADMIN, CITIZEN, PRODUCT } from "../../harness/shop.ts";
import type { Subscription } from "../../harness/types.ts";
import { addMonths } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { inspect } from "./inspect.ts";
import { dialog, goTo, press, row, see, submit } from "./steps.ts";

const SUBSCRIBERS = 1500;
const OLD_PLANS = { "P-OLDFOUR": usd("4.00"), "P-OLDFIVE": usd("5.00"), "P-OLDNINE": usd("9.00") };

/** Each shop that the owner has had wrote its own kind. */
const CUSTOM_IDS = [
  (id: string) => `user:${id}|plan:gold`,
  (id: string) => `${id}|4`,
  (id: string) => id,
];

test("1,500 subscribers of three old plans move in, and their renewals reach the right players", async (t) => {
  const { master, shop, open } = await startConsole(t);
  const plans = Object.entries(OLD_PLANS);
  for (const [id, price] of plans) shop.paypal.api.commerce.addPlan(id, price);
  const sold = Array.from({ length: SUBSCRIBERS }, (_, number) => {
    const [planId = "", price = CITIZEN.price] = plans[Math.floor(number / 3) % 3] ?? [];
    const player = String(1000 + number);
    const subscription = shop.paypal.subscribe({
      planId,
      price,
      player: CUSTOM_IDS[number % 3]?.(player),
    });
    subscription.activate();
    subscription.bill();
    return { player, subscription };
  });

  const page = await open(DEMO_ACCOUNTS.owner);
  page.setDefaultTimeout(240_000);
  await goTo(page, "Move in");
  await press(page, "New import");
  await submit(page, "Check it");
  await see(page, "0 ready, 0 imported, 0 unchanged, 1,500 with an error");
  await see(row(page, "P-OLDNINE"), "9.00 USD a month");
  assert.deepEqual(await inspect(page, "import-found"), []);

  const found = page.getByRole("table", { name: "PayPal plans" }).getByRole("row");
  for (const id of ["P-OLDFOUR", "P-OLDFIVE"]) {
    await press(found.filter({ hasText: id }), "Map it");
    await dialog(page)
      .getByRole("combobox")
      .selectOption({ label: `${CITIZEN.code}, 5.00 USD a month` });
    await submit(page, "Map plan");
    await see(found.filter({ hasText: id }), CITIZEN.code);
  }
  await press(page, "Make a plan");
  await dialog(page).getByLabel("Product").selectOption(PRODUCT.code);
  await submit(page, "Create plan", { Code: "patron", Tier: "patron" });
  await see(found.filter({ hasText: "P-OLDNINE" }), "patron");

  await press(page, "Find the player in custom_id");
  await dialog(page).getByLabel("Patterns").fill("user:{player}|*\n{player}|*");
  await see(dialog(page), "1,000 fit, and 500 do not");
  assert.deepEqual(await inspect(page, "import-patterns"), []);
  await submit(page, "Save and check again", { Patterns: "user:{player}|*\n{player}|*\n{player}" });
  await press(page, "Import 1,500 rows");
  await submit(page, "Import");
  await see(page, /Importing: [\d,]+ of/);
  await page.reload();
  await see(page, "0 ready, 1,500 imported, 0 unchanged, 0 with an error, 0 with a warning");
  assert.deepEqual(await inspect(page, "import-done"), []);

  const renewals = sold.values();
  const renew = async () => {
    for (const { subscription } of renewals)
      await shop.paypalHook.send(subscription.charge().complete());
  };
  await Promise.all(Array.from({ length: 6 }, renew));
  const recorded = await master.list<Subscription & { player: string }>(`${ADMIN}/subscriptions`, {
    limit: "500",
  });
  assert.deepEqual(
    recorded.map((it) => [it.reference, it.player, it.paid_through?.slice(0, 10)].join()).sort(),
    sold
      .map(({ player, subscription: { id, startTime } }) =>
        [id, player, addMonths(startTime, 2).toISOString().slice(0, 10)].join(),
      )
      .sort(),
  );
});
