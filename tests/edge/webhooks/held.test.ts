/** Genuine events that cannot be applied yet wait, and go ahead when what they need arrives. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { expectOutcome, FIRST_MONTH, FREE, paidThrough, startShop } from "../../harness/index.ts";
import { ADMIN, CITIZEN, monthlyPlan } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";

const NEW_PLAN = monthlyPlan("pilot", usd("9.00"));
const NEW_PLANS_MONTH = paidThrough("2026-04-10", NEW_PLAN);

test("a verified event of no interest is stored as ignored", async (t) => {
  const { paypal, paypalHook, subscribe, verdicts, expectNoBilling } = await startShop(t);
  const event = { ...subscribe("player-1").activate(), event_type: "CATALOG.PRODUCT.CREATED" };

  expectOutcome(await paypalHook.deliver(paypal.sign(event)), "ignored");
  expectOutcome(await paypalHook.deliver(paypal.sign(event)), "duplicate");
  assert.deepEqual(await verdicts(), ["ignored"]);
  await expectNoBilling();
});

test("events of an unknown plan are applied when the plan is created", async (t) => {
  const { bursar, btcpayHook, invoice, subscribed, verdicts, expectStanding } = await startShop(t);
  await subscribed("player-1", NEW_PLAN);
  await btcpayHook.send(invoice("player-2", NEW_PLAN).settle());
  assert.deepEqual(await verdicts(), Array(3).fill("unknown_plan"));
  await expectStanding("player-1", FREE);

  await bursar.master.create(`${ADMIN}/plans`, NEW_PLAN);
  assert.deepEqual(await verdicts(), Array(3).fill("applied"));
  await expectStanding("player-1", NEW_PLANS_MONTH);
  await expectStanding("player-2", NEW_PLANS_MONTH);
});

test("they are also applied when PayPal's plan is mapped to one of ours", async (t) => {
  const { bursar, subscribed, verdicts, expectStanding } = await startShop(t);
  const { paypal_plan_id, ...unmapped } = NEW_PLAN;
  const { id } = await bursar.master.create(`${ADMIN}/plans`, unmapped);
  await subscribed("player-1", NEW_PLAN);
  assert.deepEqual(await verdicts(), ["unknown_plan", "unknown_plan"]);

  const mapping = await bursar.master.post(`${ADMIN}/plans/${id}/paypal-plans`, { paypal_plan_id });
  expectStatus(mapping, 200);
  assert.deepEqual(await verdicts(), ["applied", "applied"]);
  await expectStanding("player-1", NEW_PLANS_MONTH);
});

test("an event that races the creation of its plan is not left waiting", async (t) => {
  const { bursar, btcpayHook, invoice, verdicts } = await startShop(t);
  const settlement = invoice("player-1", NEW_PLAN).settle();

  await bursar.db.race<unknown>([
    () => bursar.master.create(`${ADMIN}/plans`, NEW_PLAN),
    () => btcpayHook.send(settlement),
  ]);
  assert.deepEqual(await verdicts(), ["applied"]);
});

test("a long queue for one plan is finished by the job, in slices", async (t) => {
  const { bursar, activated, verdicts } = await startShop(t);
  for (let n = 0; n < 60; n++) await activated(`player-${n}`, NEW_PLAN);

  await bursar.master.create(`${ADMIN}/plans`, NEW_PLAN);
  assert.equal((await verdicts({ status: "held" })).length, 35);
  await bursar.runJobs();
  assert.equal((await verdicts({ status: "held" })).length, 10);
  await bursar.runJobs();
  assert.deepEqual(await verdicts(), Array(60).fill("applied"));
});

test("a sale before its subscription is applied when that arrives", async (t) => {
  const { paypalHook, subscribe, verdicts, expectStanding } = await startShop(t);
  const subscription = subscribe("player-1");
  const activation = subscription.activate();
  await paypalHook.send(subscription.charge().complete());
  assert.deepEqual(await verdicts(), ["unknown_subscription"]);
  await expectStanding("player-1", FREE);

  await paypalHook.send(activation);
  assert.deepEqual(await verdicts(), ["applied", "applied"]);
  await expectStanding("player-1", FIRST_MONTH);
});

test("a sale whose subscription never arrives is completed from PayPal's API", async (t) => {
  const { bursar, paypalHook, subscribe, verdicts, expectStanding } = await startShop(t);
  const subscription = subscribe("player-1");
  subscription.activate();
  await paypalHook.send(subscription.charge().complete());

  bursar.clock.advance(10 * MINUTE);
  await bursar.runJobs();
  assert.deepEqual(await verdicts(), ["applied"]);
  await expectStanding("player-1", FIRST_MONTH);
});

test("a refund before its sale takes the period as soon as it is bought", async (t) => {
  const { paypalHook, activated, verdicts, expectStanding } = await startShop(t);
  const sale = (await activated("player-1")).charge();
  const completion = sale.complete();
  await paypalHook.send(sale.refund());
  assert.deepEqual(await verdicts(), ["applied", "unknown_payment"]);

  await paypalHook.send(completion);
  assert.deepEqual(await verdicts(), Array(3).fill("applied"));
  await expectStanding("player-1", FREE);
});

test("a subscription that names no player waits until an event does", async (t) => {
  const { paypal, paypalHook, verdicts, expectStanding } = await startShop(t);
  const subscription = paypal.subscribe({ planId: CITIZEN.paypal_plan_id, price: CITIZEN.price });
  await paypalHook.send(subscription.activate());
  assert.deepEqual(await verdicts(), ["no_player"]);

  const sale = subscription.charge().complete();
  sale.resource.custom = "player-1";
  await paypalHook.send(sale);
  assert.deepEqual(await verdicts(), ["applied", "applied"]);
  await expectStanding("player-1", FIRST_MONTH);
});

test("retries back off, and do not ask a failing provider on every run", async (t) => {
  const { bursar, btcpay, btcpayHook, invoice, verdicts } = await startShop(t);
  bursar.network.intercept(/\/invoices\//, faults.status(500));
  expectStatus(await btcpayHook.deliver(btcpay.sign(invoice("player-1").settle())), 503);

  const askedInMinute = [];
  for (let minute = 1; minute <= 16; minute++) {
    const calls = bursar.network.calls.length;
    bursar.clock.advance(MINUTE);
    await bursar.runJobs();
    if (bursar.network.calls.length > calls) askedInMinute.push(minute);
  }
  assert.deepEqual(askedInMinute, [1, 3, 7, 15]);
  assert.deepEqual(await verdicts(), ["provider_unavailable"]);
});

test("what is the owner's to decide is left alone by the jobs", async (t) => {
  const shop = await startShop(t);
  const { bursar, btcpayHook, invoice, verdicts, expectNoBilling } = shop;
  const late = invoice("player-1");
  late.expire();
  await btcpayHook.send(late.pay());
  await shop.putOffReconciliation();

  bursar.clock.advance(2 * DAY);
  await bursar.runJobs();
  assert.deepEqual(await verdicts(), ["paid_late"]);
  assert.equal(bursar.network.calls.length, 1);
  await expectNoBilling();
});
