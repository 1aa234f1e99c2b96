import assert from "node:assert/strict";
import { test } from "node:test";

import { startShop } from "../../harness/index.ts";
import { ADMIN, monthlyPlan } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";

test("each unknown plan is one cause, which counts the payments for it too", async (t) => {
  const { bursar, paypalHook, subscribe } = await startShop(t);
  for (const [player, plan] of Object.entries({ one: "sale", two: "sale", three: "gift" })) {
    const subscription = subscribe(player, monthlyPlan(plan, usd("5.00")));
    await paypalHook.send(subscription.activate(), subscription.charge().complete());
  }

  const common = {
    reason: "unknown_plan",
    provider: "paypal",
    oldest_at: bursar.clock.now().toISOString(),
  };
  assert.deepEqual(await bursar.master.list(`${ADMIN}/webhooks/held`), [
    { ...common, plan: "P-SALE", events: 4 },
    { ...common, plan: "P-GIFT", events: 2 },
  ]);
});
