/** What only a checkout knows about a payment at PayPal, and checkouts that are never paid. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { expectOutcome, FIRST_MONTH, paidThrough } from "../../harness/index.ts";
import { Listener } from "../../harness/listener.ts";
import {
  alertKinds,
  type Checkout,
  CHECKOUTS,
  HAT,
  must,
  RETURN_URL,
  type SellingShop,
  startSelling,
  wait,
} from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { DAY, HOUR, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

async function statusOf({ bursar }: SellingShop, { id }: Checkout) {
  await bursar.settle();
  return (await bursar.master.read<Checkout>(`${CHECKOUTS}/${id}`)).status;
}

/** PayPal takes the money and Bursar does not hear the answer. Gives the capture's event. */
async function captureUnheard(shop: SellingShop, checkout: Checkout) {
  shop.bursar.network.loseAnswer(/\/capture$/);
  await shop.paypalHook.send(shop.orderAt(checkout).approve());
  assert.deepEqual(await shop.payments(), []);
  return shop.paypalEvent("PAYMENT.CAPTURE.COMPLETED");
}

const startDeposit = ({ bursar }: SellingShop) =>
  bursar.master.create<Checkout>("/api/v1/deposit-checkouts", {
    player: "player-1",
    amount: usd("20.00"),
    provider: "paypal",
    return_url: RETURN_URL,
  });

test("a capture's event that comes first has its plan", async (t) => {
  const shop = await startSelling(t);
  const app = await Listener.add(shop.bursar, "app.example.com", ["payment.changed"]);
  const checkout = await shop.checkout("player-1", "paypal", HAT);

  const event = await captureUnheard(shop, checkout);
  const answer = await shop.paypalHook.deliver(shop.paypal.sign(event));
  expectOutcome(answer, "applied");
  assert.equal(await statusOf(shop, checkout), "completed");
  assert.deepEqual((await shop.entitlement("player-1")).features, ["hat"]);

  await wait(shop.bursar, HOUR);
  const told = (await app.take()).map(({ data }) => [data.status, data.plan]);
  assert.deepEqual(told, [["completed", "hat"]]);
});

test("a capture's event takes two round trips, though it comes first", async (t) => {
  const shop = await startSelling(t);
  const event = await captureUnheard(shop, await shop.checkout("player-1", "paypal", HAT));

  const { roundTrips } = await shop.bursar.db.measure(() => shop.paypalHook.send(event));
  assert.equal(roundTrips, 2);
});

test("a capture's event that comes late has its plan, from PayPal's copy", async (t) => {
  const shop = await startSelling(t);
  const checkout = await shop.checkout("player-1", "paypal", HAT);
  const delivery = shop.paypal.sign(await captureUnheard(shop, checkout));

  shop.bursar.clock.advance(DAY);
  expectStatus(await shop.paypalHook.deliver(delivery), 401);
  assert.equal(await statusOf(shop, checkout), "completed");
  assert.deepEqual((await shop.entitlement("player-1")).features, ["hat"]);
});

test("a deposit's event that comes first makes the deposit", async (t) => {
  const shop = await startSelling(t);
  await shop.paypalHook.send(await captureUnheard(shop, await startDeposit(shop)));

  assert.deepEqual(await shop.verdicts({ status: "held" }), []);
  assert.equal((await shop.bursar.master.list(`${ADMIN}/deposits`)).length, 1);
});

test("a capture's event that names no order is held only until its checkout is read", async (t) => {
  const shop = await startSelling(t);
  const event = await captureUnheard(shop, await startDeposit(shop));
  delete event.resource.supplementary_data;

  await shop.paypalHook.send(event);
  assert.deepEqual(await shop.verdicts({ status: "held" }), ["no_plan"]);
  await wait(shop.bursar, MINUTE);
  await shop.paypalHook.send({ ...event, id: `${event.id}-2` });
  assert.deepEqual(await shop.verdicts({ status: "held" }), []);
});

for (const kind of ["sale", "capture"] as const) {
  test(`a ${kind} that had no checkout is held, until it is all refunded`, async (t) => {
    const shop = await startSelling(t);
    const payment = shop.paypal[kind]({ amount: usd("3.00"), custom: "player-1" });

    await shop.paypalHook.send(payment.complete(), payment.refund(usd("1.00")));
    assert.deepEqual(await shop.verdicts(), ["no_plan", "applied"]);
    await shop.paypalHook.send(payment.refund(usd("2.00")));
    assert.deepEqual(await shop.verdicts({ status: "held" }), []);
  });
}

test("a declined capture shows on its checkout, and the payer can try again", async (t) => {
  const shop = await startSelling(t);
  const checkout = await shop.checkout("player-1", "paypal", HAT);
  const order = shop.orderAt(checkout);

  for (const refusal of ["INSTRUMENT_DECLINED", "PAYER_CANNOT_PAY", "TRANSACTION_REFUSED"]) {
    await shop.paypalHook.send(order.approve({ refusal }));
    assert.equal(await statusOf(shop, checkout), "declined");
    await wait(shop.bursar, HOUR, 2);
    assert.deepEqual(await alertKinds(shop.bursar), []);
  }
  await shop.paypalHook.send(order.approve());
  assert.equal(await statusOf(shop, checkout), "completed");
  assert.equal((await shop.payments()).length, 1);
});

test("a capture that is refused for the owner's account is no decline", async (t) => {
  const shop = await startSelling(t);
  const checkout = await shop.checkout("player-1", "paypal", HAT);
  shop.orderAt(checkout).approve({ refusal: "PAYEE_ACCOUNT_RESTRICTED" });

  const answer = await shop.bursar.master.post(`${CHECKOUTS}/${checkout.id}/check`);
  assert.match(answer.text, /422 PAYEE_ACCOUNT_RESTRICTED/);
  assert.equal(await statusOf(shop, checkout), "open");
});

test("a player whom PayPal cannot name subscribes, renews and buys", async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypalHook } = shop;
  const [player, unheard] = ["玩家1", "é".repeat(127)];
  const subscription = shop.subscriptionAt(await shop.checkout(player, "paypal"));
  await paypalHook.send(subscription.activate(), subscription.charge().complete());
  await shop.expectStanding(player, FIRST_MONTH);

  const order = shop.orderAt(await shop.checkout(player, "paypal", HAT));
  await paypalHook.send(order.approve());
  await bursar.settle();
  await paypalHook.send(shop.paypalEvent("PAYMENT.CAPTURE.COMPLETED"));
  assert.equal((await shop.paymentOf(must(order.capture))).player, player);
  assert.deepEqual((await shop.entitlement(player)).features, ["hat"]);

  const checkout = await shop.checkout(unheard, "paypal");
  shop.subscriptionAt(checkout).activate();
  shop.subscriptionAt(checkout).charge().complete();
  expectStatus(await bursar.master.post(`${CHECKOUTS}/${checkout.id}/check`), 200);
  await shop.expectStanding(unheard, FIRST_MONTH);

  await wait(bursar, 31 * DAY);
  await paypalHook.send(subscription.charge().complete());
  await shop.expectStanding(player, paidThrough("2026-05-10"));
  assert.equal(await bursar.db.count("players"), 2);
  assert.deepEqual(await shop.verdicts({ status: "held" }), []);
});

test("an abandoned subscription that PayPal has forgotten is given up", async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypal } = shop;
  const checkout = await shop.checkout("player-1", "paypal");
  await shop.paypalHook.send(shop.subscriptionAt(checkout).created());
  paypal.api.subscriptions.delete(checkout.reference);

  await wait(bursar, 8 * DAY);
  bursar.network.calls.length = 0;
  await wait(bursar, 2 * DAY, 2);
  assert.deepEqual(bursar.network.callsTo(/billing\/subscriptions/), []);
  assert.deepEqual(await alertKinds(bursar), []);
  assert.equal(await statusOf(shop, checkout), "expired");
});
