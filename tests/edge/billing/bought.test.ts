/** What a payment bought: fees, first cycles, arrears, changes of plan, and what fits nothing. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { expectOutcome } from "../../harness/index.ts";
import { alertKinds, must, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";
import { startCounter } from "./counter.ts";

test("a set-up fee buys no time, and the checkout says that there is one", async (t) => {
  const shop = await startCounter(t);
  const plan = await shop.plan("joining", { setupFee: usd("0.50") });
  assert.match(plan.warnings.join(), /0\.50 USD to set up, then 5\.00 USD a month/);

  const checkout = await shop.checkout("ada", "paypal", plan);
  assert.deepEqual((checkout as { terms?: object }).terms, {
    set_up_fee: usd("0.50"),
    introductory: [],
    regular: { price: usd("5.00"), period: "month", periods: 1 },
    starts_at: null,
  });
  const subscription = shop.subscriptionAt(checkout);
  await shop.paypalHook.send(subscription.activate(), ...subscription.bill());
  assert.deepEqual(await shop.bought("ada"), ["set_up_fee", "cycle 03-10 04-10"]);
  assert.deepEqual(await shop.verdicts(), ["applied", "applied", "applied"]);
});

test("a fee that the terms do not name is held until its month comes", async (t) => {
  const shop = await startCounter(t);
  const subscription = shop.subscribe("ada");
  const fee = subscription.charge(usd("0.50")).complete();
  await shop.paypalHook.send(fee, subscription.activate());
  assert.deepEqual(await shop.verdicts(), ["wrong_amount", "applied"]);
  assert.equal((await shop.entitlement("ada")).active, false);

  shop.bursar.clock.advance(MINUTE);
  await shop.paypalHook.send(subscription.charge().complete());
  assert.deepEqual(await shop.bought("ada"), ["set_up_fee", "cycle 03-10 04-10"]);
  assert.deepEqual(await shop.verdicts(), ["applied", "applied", "applied"]);
});

test("a paid first week buys a week, and a missed month is paid with the next", async (t) => {
  const shop = await startCounter(t);
  const trials = [{ every: [1, "WEEK"] as [number, "WEEK"], price: usd("1.00") }];
  const subscription = await shop.signUp(
    "ada",
    await shop.plan("taster", { trials, billsOutstanding: true }),
  );
  await shop.billNext(subscription);
  for (let attempt = 0; attempt < 3; attempt += 1)
    await shop.billNext(subscription, { isDeclined: true });
  await shop.billNext(subscription);

  assert.deepEqual(await shop.bought("ada"), [
    "introductory 03-10 03-17",
    "cycle 03-17 04-17",
    "arrears 04-17 06-17",
  ]);
  assert.deepEqual((await shop.payments())[0]?.amount, usd("10.00"));
  assert.equal(subscription.nextAttempt.toISOString(), "2026-06-17T10:00:00.000Z");
});

for (const code of ["a_year", "z_year"]) {
  test(`a change to ${code} leaves the month that was paid as it was, however it is learnt`, async (t) => {
    const shop = await startCounter(t);
    const { bursar, paypal, paypalHook } = shop;
    const yearly = await shop.plan(
      code,
      { every: [1, "YEAR"] },
      { price: usd("50.00"), period: "year" },
    );
    const change = {
      planId: yearly.paypal_plan_id,
      price: yearly.price,
      plan: paypal.api.commerce.plans.get(yearly.paypal_plan_id),
    };
    const [told, lost] = [await shop.signUp("told"), await shop.signUp("lost")];
    bursar.clock.advance(8 * DAY);
    const updated = told.revise(change);
    assert.equal(updated.resource.update_time, "2026-03-10T12:00:00Z");
    await paypalHook.send(updated);
    lost.revise(change);

    for (const player of ["told", "lost"]) {
      await shop.admin(`subscriptions/${(await shop.subscriptionOf(player)).id}/reconcile`, {
        reason: undefined,
      });
      const { plan, next_plan } = await shop.subscriptionOf(player);
      assert.deepEqual(
        [plan, next_plan, await shop.paidThroughOf(player)],
        [CITIZEN.code, code, "2026-04-10"],
      );
    }
    await shop.billNext(told);
    assert.equal(await shop.paidThroughOf("told"), "2027-04-10");
  });
}

test("a sale at a new price is explained by reading the subscription again", async (t) => {
  const shop = await startCounter(t);
  const subscription = await shop.signUp("ada");
  must(subscription.plan.billing_cycles[0]?.pricing_scheme).fixed_price.value = "12.00";
  await shop.billNext(subscription);

  assert.deepEqual(await shop.bought("ada"), ["cycle 03-10 04-10", "cycle 04-10 05-10"]);
  assert.deepEqual(await shop.events({ status: "held" }), []);
});

test("a sale that nothing explains waits for the owner, who can accept it or name its plan", async (t) => {
  const shop = await startCounter(t);
  const { bursar, paypalHook } = shop;
  const yearly = await shop.plan(
    "yearly",
    { every: [1, "YEAR"] },
    { price: usd("50.00"), period: "year" },
  );
  const subscriptions = [await shop.signUp("ada"), await shop.signUp("bo")];
  bursar.clock.advance(31 * DAY);
  await paypalHook.send(...subscriptions.map((it) => it.charge(usd("50.00")).complete()));

  const [bo, ada] = await shop.events({ status: "held" });
  assert.deepEqual([ada?.reason, ada?.retry_at], ["wrong_amount", null]);
  assert.deepEqual(await shop.bought("ada"), ["cycle 03-10 04-10", "unexplained"]);

  expectOutcome(await shop.act("accept", must(ada).id), "applied");
  assert.equal(await shop.paidThroughOf("ada"), "2026-05-10");
  const assign = (player: string) =>
    bursar.master.post(`${ADMIN}/webhooks/${must(bo).id}/assign`, {
      player,
      plan: yearly.code,
      reason: "Asked.",
    });
  expectInvalid(await assign("ada"), "player");
  expectStatus(await assign("bo"), 200);
  assert.equal(await shop.paidThroughOf("bo"), "2027-04-10");
});

test("one that came with no event raises an alert, and is explained on the payment", async (t) => {
  const shop = await startCounter(t);
  const { bursar } = shop;
  const subscription = await shop.signUp("ada");
  await shop.putOffReconciliation();
  bursar.clock.advance(31 * DAY);
  const sale = subscription.charge(usd("1.00"));
  sale.complete();
  await shop.admin(`subscriptions/${(await shop.subscriptionOf("ada")).id}/reconcile`, {
    reason: undefined,
  });
  await wait(bursar, MINUTE);
  assert.ok((await alertKinds(bursar)).includes("payment_unexplained"));

  const path = `${ADMIN}/payments/${(await shop.paymentOf(sale)).id}/explain`;
  expectInvalid(await bursar.master.post(path, { plan: "hat", reason: "Agreed." }), "plan");
  expectStatus(await bursar.master.post(path, { reason: "Agreed." }), 200);
  expectError(await bursar.master.post(path, { reason: "Agreed." }), 409, "conflict");
  assert.equal(await shop.paidThroughOf("ada"), "2026-05-10");
  await wait(bursar, MINUTE);
  assert.ok(!(await alertKinds(bursar)).includes("payment_unexplained"));
});
