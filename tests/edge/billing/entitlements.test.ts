/** GET /api/v1/entitlements/{player} */

import assert from "node:assert/strict";
import { test } from "node:test";

import { FIRST_MONTH, FREE, noon, paidThrough, startShop } from "../../harness/index.ts";
import { ADMIN, monthlyPlan, OWNER } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";

test("an unknown player is not active, and asking does not create them", async (t) => {
  const { bursar, entitlement } = await startShop(t);
  const before = await bursar.db.dump();

  assert.deepEqual(await entitlement("player-1"), {
    player: "player-1",
    ...FREE,
    access_until: null,
    features: [],
    limits: {},
    suspension: null,
    subscriptions: [],
    version: 0,
  });
  assert.deepEqual(await bursar.db.dump(), before);
});

test("a subscriber gets the plan's tier, features and limits", async (t) => {
  const { bursar, subscribed, entitlement } = await startShop(t);
  const benefits = { features: ["docking", "trading"], limits: { ships: 3 } };
  const plan = { ...monthlyPlan("pilot", usd("9.99")), grace_days: 7, ...benefits };
  await bursar.master.create(`${ADMIN}/plans`, plan);
  const { subscription } = await subscribed("player-1", plan);

  const answer = await entitlement("player-1");
  const [latest] = await bursar.db.query(
    "SELECT max(seq) AS seq FROM messages WHERE type = 'entitlement.changed'",
  );
  const dates = { paid_through: noon("2026-04-10"), access_until: noon("2026-04-17") };
  assert.deepEqual(answer, {
    player: "player-1",
    active: true,
    tier: "pilot",
    ...dates,
    ...benefits,
    version: latest?.seq,
    suspension: null,
    subscriptions: [
      {
        id: answer.subscriptions[0]?.id,
        provider: "paypal",
        reference: subscription.id,
        player: "player-1",
        product: "galaxy",
        plan: "pilot",
        next_plan: null,
        tier: "pilot",
        kind: "recurring",
        status: "active",
        active: true,
        trial_ends_at: null,
        ...dates,
        payment_failed_at: null,
        created_at: noon("2026-03-10"),
      },
    ],
  });
});

test("the better of two plans gives the tier for as long as it lasts", async (t) => {
  const { bursar, btcpayHook, invoice, subscribed, expectStanding } = await startShop(t);
  await btcpayHook.send(invoice("player-1", OWNER).settle());
  bursar.clock.set(noon("2026-03-20"));
  await subscribed("player-1");
  await expectStanding("player-1", paidThrough("2026-04-10", OWNER));

  bursar.clock.set(noon("2026-04-10"));
  await expectStanding("player-1", paidThrough("2026-04-20"));
});

test("a player is created on first sight, under exactly the app's id", async (t) => {
  const { bursar, btcpayHook, invoice, subscribed, expectStanding } = await startShop(t);
  const [subscriber, buyer] = ["Plåyer/1 ?#%+", "player-2'); --"];
  await subscribed(subscriber);
  await btcpayHook.send(invoice(buyer).settle());

  await expectStanding(subscriber, FIRST_MONTH);
  await expectStanding(buyer, FIRST_MONTH);
  await expectStanding(subscriber.toLowerCase(), FREE);
  const players = await bursar.db.query("SELECT id FROM players ORDER BY id");
  assert.deepEqual(players, [{ id: subscriber }, { id: buyer }]);
});
