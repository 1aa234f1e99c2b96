/** A PayPal subscription's life, as the app sees it in the entitlement. */

import assert from "node:assert/strict";
import { test } from "node:test";

import {
  expectOutcome,
  FIRST_MONTH,
  FREE,
  lapsedSince,
  noon,
  paidThrough,
  startShop,
} from "../../harness/index.ts";
import { ADMIN, monthlyPlan, OWNER } from "../../harness/shop.ts";
import { HOUR } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

test("access begins with the first completed payment, not before", async (t) => {
  const { paypalHook, subscribe, expectStanding } = await startShop(t);
  const subscription = subscribe("player-1");
  await paypalHook.send(subscription.created(), subscription.activate());
  const sale = subscription.charge();
  await paypalHook.send(sale.pending());
  await expectStanding("player-1", FREE);

  await paypalHook.send(sale.complete());
  await expectStanding("player-1", FIRST_MONTH);
});

test("an activation that reports the payment does not count it twice", async (t) => {
  const { paypalHook, subscribe, expectStanding } = await startShop(t);
  const subscription = subscribe("player-1");
  const sale = subscription.charge().complete();

  await paypalHook.send(subscription.activate(), sale);
  await expectStanding("player-1", FIRST_MONTH);
});

test("renewals keep the billing day", async (t) => {
  const days = ["2027-01-31", "2027-02-28", "2027-03-31", "2027-04-30", "2027-05-31"];
  const { bursar, paypalHook, activated, expectStanding } = await startShop(t);
  const [first = "", ...later] = days;
  bursar.clock.set(noon(first));
  const subscription = await activated("player-1");

  for (const day of later) {
    await paypalHook.send(subscription.charge().complete());
    await expectStanding("player-1", paidThrough(day));
    // PayPal bills at a fixed hour, here two hours before the period ends.
    bursar.clock.set(noon(day));
    bursar.clock.advance(-2 * HOUR);
  }
});

for (const ending of ["cancel", "expire"] as const) {
  test(`${ending}: access lasts to the paid-through date, with no grace`, async (t) => {
    const { bursar, paypalHook, subscribed, expectStanding } = await startShop(t);
    const { subscription } = await subscribed("player-1");
    bursar.clock.set(noon("2026-03-15"));
    await paypalHook.send(subscription[ending]());

    bursar.clock.set("2026-04-10T11:59:59.999Z");
    await expectStanding("player-1", FIRST_MONTH);
    bursar.clock.advance(1);
    await expectStanding("player-1", lapsedSince("2026-04-10"));
  });
}

for (const trouble of ["fails", "fails until suspension"]) {
  test(`a renewal that ${trouble} gets seven days of grace`, async (t) => {
    const { bursar, paypalHook, subscribed, expectStanding, entitlement } = await startShop(t);
    const { subscription } = await subscribed("player-1");
    bursar.clock.set(noon("2026-04-10"));
    await paypalHook.send(subscription.failPayment());
    if (trouble.endsWith("suspension")) await paypalHook.send(subscription.suspend());

    bursar.clock.set("2026-04-17T11:59:59.999Z");
    await expectStanding("player-1", FIRST_MONTH);
    const [state] = (await entitlement("player-1")).subscriptions;
    assert.equal(state?.status, trouble.endsWith("suspension") ? "suspended" : "past_due");
    assert.equal(state.payment_failed_at, noon("2026-04-10"));
    bursar.clock.advance(1);
    await expectStanding("player-1", lapsedSince("2026-04-10"));
  });
}

test("the grace is the plan's", async (t) => {
  const { bursar, subscribed, expectStanding } = await startShop(t);
  const plan = { ...monthlyPlan("strict", usd("5.00")), grace_days: 2 };
  await bursar.master.create(`${ADMIN}/plans`, plan);
  await subscribed("player-1", plan);

  bursar.clock.set("2026-04-12T11:59:59.999Z");
  await expectStanding("player-1", paidThrough("2026-04-10", plan));
  bursar.clock.advance(1);
  await expectStanding("player-1", lapsedSince("2026-04-10"));
});

test("a trial starts on approval, and the first paid month follows it", async (t) => {
  const { bursar, paypal, paypalHook, expectStanding, entitlement } = await startShop(t);
  const plan = { ...monthlyPlan("trial", usd("5.00")), trial_days: 14, grace_days: 7 };
  await bursar.master.create(`${ADMIN}/plans`, plan);
  const { paypal_plan_id: planId, price } = plan;
  const subscription = paypal.subscribe({ player: "player-1", planId, price, trialDays: 14 });

  await paypalHook.send(subscription.created());
  await expectStanding("player-1", FREE);
  await paypalHook.send(subscription.activate());
  await expectStanding("player-1", { active: true, tier: "trial", paid_through: null });
  assert.equal((await entitlement("player-1")).subscriptions[0]?.status, "trialing");

  bursar.clock.set(noon("2026-03-24"));
  await paypalHook.send(subscription.charge().complete());
  await expectStanding("player-1", paidThrough("2026-04-24", plan));
});

test("an upgrade takes effect with the payment for it", async (t) => {
  const { bursar, paypalHook, subscribed, expectStanding } = await startShop(t);
  const { subscription } = await subscribed("player-1");
  bursar.clock.set(noon("2026-03-20"));
  await paypalHook.send(subscription.revise({ planId: OWNER.paypal_plan_id, price: OWNER.price }));
  await expectStanding("player-1", FIRST_MONTH);

  bursar.clock.set(noon("2026-04-10"));
  await paypalHook.send(subscription.charge().complete());
  await expectStanding("player-1", paidThrough("2026-05-10", OWNER));
});

test("an activation that arrives after the cancellation does not undo it", async (t) => {
  const { bursar, paypal, paypalHook, subscribe, entitlement } = await startShop(t);
  const subscription = subscribe("player-1");
  const activation = subscription.activate();
  const sale = subscription.charge().complete();
  bursar.clock.advance(HOUR);
  await paypalHook.send(subscription.cancel(), sale);

  expectOutcome(await paypalHook.deliver(paypal.sign(activation)), "applied");
  const { access_until, subscriptions } = await entitlement("player-1");
  assert.deepEqual([access_until, subscriptions[0]?.status], [noon("2026-04-10"), "cancelled"]);
});

test("all 24 orders of a subscription's four events give one state", async (t) => {
  const { bursar, paypalHook, subscribe, entitlement, events } = await startShop(t);
  const orders = permutations([0, 1, 2, 3]);
  assert.equal(orders.length, 24);

  for (const order of orders) {
    const player = `player-${order.join("")}`;
    bursar.clock.set(noon("2026-03-10"));
    const subscription = subscribe(player);
    const history = [subscription.activate(), subscription.charge().complete()];
    bursar.clock.set(noon("2026-04-10"));
    const renewal = subscription.charge();
    history.push(renewal.complete(), renewal.refund());

    await paypalHook.send(...order.flatMap((index) => history[index] ?? []));
    await bursar.settle();
    const { paid_through, access_until } = (await entitlement(player)).subscriptions[0] ?? {};
    assert.deepEqual(
      [paid_through, access_until],
      [noon("2026-04-10"), noon("2026-04-10")],
      player,
    );
  }
  assert.equal((await events({ status: "applied" })).length, 24 * 4);
});

function permutations(items: number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first) =>
    permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
  );
}
