/** The default grace, against the hours and days at which PayPal charges. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { startShop } from "../../harness/index.ts";
import { ADMIN, monthlyPlan } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";

for (const [period, lastTry, end] of [
  ["day", "2026-03-12", "2026-03-13"],
  ["week", "2026-03-23", "2026-03-25"],
  ["month", "2026-04-21", "2026-04-22"],
] as const) {
  test(`by default, access for a ${period} outlasts PayPal's last try at renewing it`, async (t) => {
    const { bursar, subscribed, entitlement } = await startShop(t);
    const plan = { ...monthlyPlan(period, usd("5.00")), period };
    await bursar.master.create(`${ADMIN}/plans`, plan);
    // The earliest hour at which a period can end is the furthest from PayPal's.
    bursar.clock.set("2026-03-11T00:00:00Z");
    await subscribed("ada", plan);

    bursar.clock.set(`${lastTry}T12:00:00Z`);
    assert.equal((await entitlement("ada")).active, true);
    bursar.clock.set(`${end}T00:00:00Z`);
    assert.equal((await entitlement("ada")).active, false);
  });
}
