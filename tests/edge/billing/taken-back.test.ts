/** Giving a payment back does not end its subscription at the provider. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { noon, startShop } from "../../harness/index.ts";
import { only } from "../../harness/office.ts";
import { ADMIN } from "../../harness/shop.ts";

for (const [how, status] of [
  ["refund", "refunded"],
  ["reverse", "reversed"],
] as const) {
  test(`a live subscription whose only payment is ${status} says so, and has not ended`, async (t) => {
    const { bursar, paypalHook, subscribed } = await startShop(t);
    const list = (filters: Record<string, string>) =>
      bursar.master.list<{ payment_taken_back?: object }>(`${ADMIN}/subscriptions`, filters);
    const { subscription, sale } = await subscribed("ada");
    await paypalHook.send(sale[how]());

    const unpaid = only(await list({ active: "false", renews: "true" }));
    assert.deepEqual(unpaid.payment_taken_back, { status, will_charge_again: true });
    assert.deepEqual(await list({ active: "false", renews: "false" }), []);

    await bursar.db.query("UPDATE subscriptions SET taken_back = NULL");
    await bursar.db.backfill("UPDATE subscriptions SET taken_back");
    assert.deepEqual(await list({}), [unpaid]);

    bursar.clock.set(noon("2026-04-10"));
    await paypalHook.send(subscription.charge().complete());
    assert.equal(only(await list({ active: "true" })).payment_taken_back, undefined);
  });
}
