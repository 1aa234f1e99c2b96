/** Payments that PayPal calls pending or held. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { FIRST_MONTH, FREE } from "../../harness/index.ts";
import { alertKinds, HAT, must, startSelling, wait } from "../../harness/selling.ts";
import { HOUR, MINUTE } from "../../simulators/clock.ts";

const ACCEPTANCE = "RECEIVING_PREFERENCE_MANDATES_MANUAL_ACTION";

test("a sale that PayPal lists as held bought its period, and a pending event buys none", async (t) => {
  const shop = await startSelling(t);
  await shop.paypalHook.send((await shop.activated("player-1")).charge().hold());
  await shop.expectStanding("player-1", FREE);

  const unheard = shop.subscriptionAt(await shop.checkout("player-2", "paypal"));
  unheard.activate();
  unheard.charge().hold();
  await shop.putOffReconciliation();
  await wait(shop.bursar, HOUR);
  await shop.expectStanding("player-2", FIRST_MONTH);
});

test("a pending sale shows why, and alerts only while the owner must act", async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypalHook } = shop;
  const eCheck = (await shop.activated("player-1")).charge();
  await paypalHook.send(eCheck.pending("ECHECK"));
  await wait(bursar, 10 * MINUTE);
  assert.equal((await shop.paymentOf(eCheck)).pending_reason, "ECHECK");
  assert.deepEqual(await alertKinds(bursar), []);
  await shop.expectStanding("player-1", FREE);

  const unaccepted = (await shop.activated("player-2")).charge();
  await paypalHook.send(unaccepted.pending(ACCEPTANCE));
  await wait(bursar, 10 * MINUTE);
  assert.deepEqual(await alertKinds(bursar), ["payment_pending"]);

  await paypalHook.send(unaccepted.complete());
  await wait(bursar, 10 * MINUTE);
  assert.equal((await shop.paymentOf(unaccepted)).pending_reason, undefined);
  assert.deepEqual(await alertKinds(bursar), []);
});

test("a pending capture shows why, from the answer to capturing it", async (t) => {
  const shop = await startSelling(t);
  const order = shop.orderAt(await shop.checkout("player-1", "paypal", HAT));
  order.pendingReason = ACCEPTANCE;

  await shop.paypalHook.send(order.approve());
  await shop.bursar.settle();
  const { status, pending_reason } = await shop.paymentOf(must(order.capture));
  assert.deepEqual([status, pending_reason], ["pending", ACCEPTANCE]);
});
