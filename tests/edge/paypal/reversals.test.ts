/** Reversals whose end, or whose sale, PayPal's events do not name. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { expectOutcome, FIRST_MONTH, FREE } from "../../harness/index.ts";
import { startSelling, wait } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { DAY, HOUR } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";

test("a dispute that ends with no winner leaves its reversal, until a win", async (t) => {
  const shop = await startSelling(t);
  const { sale } = await shop.subscribed("player-1");
  await shop.paypalHook.send(sale.openDispute(), sale.reverse());

  for (const code of [undefined, "NONE", "RESOLVED_WITH_PAYOUT", "SOMETHING_NEW"]) {
    shop.bursar.clock.advance(DAY);
    await shop.paypalHook.send(sale.closeDispute(code));
    await shop.expectStanding("player-1", FREE);
    const { status, dispute } = await shop.paymentOf(sale);
    assert.deepEqual([status, dispute], ["reversed", "closed"]);
  }
  shop.bursar.clock.advance(DAY);
  await shop.paypalHook.send(sale.resolveDispute("SELLER"));
  await shop.expectStanding("player-1", FIRST_MONTH);
});

test("reconciling restores a sale that is listed as completed again, each time", async (t) => {
  const shop = await startSelling(t);
  const { bursar } = shop;
  const { sale } = await shop.subscribed("player-1");
  const { id } = await shop.subscriptionOf("player-1");
  const reconcile = async () =>
    expectStatus(await bursar.master.post(`${ADMIN}/subscriptions/${id}/reconcile`), 200);

  for (const isDelivered of [true, true, false]) {
    bursar.clock.advance(DAY);
    const reversal = sale.reverse();
    if (isDelivered) await shop.paypalHook.send(reversal);
    await reconcile();
    await shop.expectStanding("player-1", FREE);

    sale.reinstate();
    await reconcile();
    await shop.expectStanding("player-1", FIRST_MONTH);
    assert.equal((await shop.paymentOf(sale)).status, "completed");
  }
});

test("a reversal that names only its refund is traced to its sale, after the answer", async (t) => {
  const shop = await startSelling(t);
  const { sale } = await shop.subscribed("player-1");

  const answer = await shop.paypalHook.deliver(shop.paypal.sign(sale.reverseAsRefund()));
  expectOutcome(answer, "held", "unknown_payment");
  await shop.expectStanding("player-1", FREE);
  assert.equal((await shop.paymentOf(sale)).status, "reversed");
  assert.deepEqual(await shop.verdicts({ status: "held" }), []);
});

test("such a reversal is traced again if PayPal cannot show it yet", async (t) => {
  const shop = await startSelling(t);
  const { sale } = await shop.subscribed("player-1");
  await shop.putOffReconciliation();
  shop.bursar.network.intercept(/v1\/payments\/refund/, faults.status(404), { times: 1 });

  await shop.paypalHook.send(sale.reverseAsRefund());
  assert.deepEqual(await shop.verdicts({ status: "held" }), ["unknown_payment"]);
  await wait(shop.bursar, HOUR);
  await shop.expectStanding("player-1", FREE);
  assert.deepEqual(await shop.verdicts({ status: "held" }), []);
});
