/** The five-minute window, and the catch-up from PayPal's API that makes it lose no payment. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import {
  expectOutcome,
  expectRejection,
  FIRST_MONTH,
  FREE,
  noon,
  paidThrough,
  startShop,
  type TestShop,
} from "../../harness/index.ts";
import { OWNER } from "../../harness/shop.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { forgersKey } from "../../simulators/paypal/certificate.ts";
import type { PayPalEvent } from "../../simulators/paypal/events.ts";
import { usd } from "../../simulators/wire.ts";

const PAYPAL_API = /^https:\/\/api-m\./;
const OUTSIDE_WINDOW = /outside the time window/;

/** Signs `event` now, and delivers it `delay` later, as PayPal's retries may. */
async function deliverLate(shop: TestShop, event: PayPalEvent, delay = HOUR) {
  const delivery = shop.paypal.sign(event);
  shop.bursar.clock.advance(delay);
  expectRejection(await shop.paypalHook.deliver(delivery), OUTSIDE_WINDOW);
  return delivery;
}

for (const [setting, limit] of [
  [undefined, 5 * MINUTE],
  ["60", MINUTE],
] as const) {
  test(`the window is ${limit / SECOND} s in each direction, to the second`, async (t) => {
    const variables = { PAYPAL_TOLERANCE_SECONDS: setting };
    const { bursar, paypal, paypalHook, subscribe } = await startShop(t, { variables });
    const deliverAged = (age: number) => {
      const time = new Date(bursar.clock.now().getTime() - age);
      return paypalHook.deliver(paypal.sign(subscribe("player-1").activate(), { time }));
    };

    for (const direction of [1, -1]) {
      expectOutcome(await deliverAged(direction * limit), "applied");
      expectRejection(await deliverAged(direction * (limit + SECOND)), OUTSIDE_WINDOW);
    }
  });
}

test("an old event under a fresh transmission is on time", async (t) => {
  const { bursar, paypalHook, activated, expectStanding } = await startShop(t);
  const sale = (await activated("player-1")).charge().complete();
  bursar.clock.advance(3 * DAY);

  await paypalHook.send(sale);
  await expectStanding("player-1", FIRST_MONTH);
  assert.deepEqual(bursar.network.callsTo(PAYPAL_API), []);
});

for (const environment of ["live", "sandbox"] as const) {
  test(`an outage loses no payment: the ${environment} API is read in its place`, async (t) => {
    const shop = await startShop(t, { paypal: environment });
    const subscription = shop.subscribe("player-1");
    subscription.activate();
    const sale = subscription.charge().complete();

    const delivery = await deliverLate(shop, sale, 3 * DAY);
    await shop.expectStanding("player-1", FIRST_MONTH);
    assert.deepEqual(await shop.verdicts({ event_id: sale.id }), ["applied"]);

    // PayPal goes on retrying, until it gets the 200 that is now due.
    expectOutcome(await shop.paypalHook.deliver(delivery), "duplicate");
    await shop.expectStanding("player-1", FIRST_MONTH);
    assert.equal((await shop.payments()).length, 1);
  });
}

test("what a late body says is never applied", async (t) => {
  const shop = await startShop(t);
  const subscription = shop.subscribe("player-1");
  const sale = subscription.charge();
  sale.complete();
  const activation = subscription.activate();
  Object.assign(activation.resource, { custom_id: "player-2", plan_id: OWNER.paypal_plan_id });

  await deliverLate(shop, activation);
  await shop.expectStanding("player-1", FIRST_MONTH);
  await shop.expectStanding("player-2", FREE);
});

test("a late sale that PayPal's API does not show stays held, and buys nothing", async (t) => {
  const shop = await startShop(t);
  const subscription = await shop.activated("player-1");
  const sale = subscription.charge().complete();
  subscription.sales.pop();
  shop.paypal.api.events.delete(sale.id);

  await deliverLate(shop, sale);
  await shop.expectStanding("player-1", FREE);
  assert.deepEqual(await shop.verdicts({ event_id: sale.id }), ["outside_window"]);
});

test("one late event brings in the renewals, refunds and ending that were missed", async (t) => {
  const shop = await startShop(t);
  const { subscription } = await shop.subscribed("player-1");
  shop.bursar.clock.set(noon("2026-04-10"));
  subscription.charge().complete();
  shop.bursar.clock.set(noon("2026-05-10"));
  const refunded = subscription.charge();
  refunded.complete();
  refunded.refund();

  await deliverLate(shop, subscription.cancel());
  await shop.bursar.settle();
  const { paid_through, subscriptions } = await shop.entitlement("player-1");
  assert.deepEqual([paid_through, subscriptions[0]?.status], [noon("2026-05-10"), "cancelled"]);
});

test("a late refund is traced to its subscription and takes the period away", async (t) => {
  const shop = await startShop(t);
  const refund = (await shop.subscribed("player-1")).sale.refund();

  await deliverLate(shop, refund);
  await shop.expectStanding("player-1", FREE);
  assert.deepEqual(await shop.verdicts({ event_id: refund.id }), ["applied"]);
});

test("a late partial refund and a late one-off payment are read from PayPal's copy", async (t) => {
  const shop = await startShop(t);
  const refund = (await shop.subscribed("player-1")).sale.refund(usd("1.00"));
  const capture = shop.paypal.capture({ amount: usd("3.00"), custom: "player-2" }).complete();
  refund.resource.amount = { total: "-5.00", currency: "USD" };
  capture.resource.amount = { value: "300.00", currency_code: "USD" };

  for (const event of [refund, capture]) await deliverLate(shop, event);
  assert.deepEqual(
    (await shop.payments()).map(({ player, amount, refunded }) => [player, amount, refunded]),
    [
      ["player-2", usd("3.00"), usd("0.00")],
      ["player-1", usd("5.00"), usd("1.00")],
    ],
  );
  await shop.expectStanding("player-1", FIRST_MONTH);
});

test("repeating a late delivery does not repeat the calls to PayPal's API", async (t) => {
  const shop = await startShop(t);
  shop.bursar.network.intercept(PAYPAL_API, faults.status(503));
  const delivery = await deliverLate(shop, shop.subscribe("player-1").activate());
  await shop.bursar.settle();
  const calls = shop.bursar.network.calls.length;

  for (let copy = 0; copy < 5; copy++) expectStatus(await shop.paypalHook.deliver(delivery), 401);
  await shop.bursar.settle();
  assert.equal(shop.bursar.network.calls.length, calls);
});

test("a payment found by catch-up is not counted again when its own event comes", async (t) => {
  const shop = await startShop(t);
  const { subscription } = await shop.subscribed("player-1");
  shop.bursar.clock.set(noon("2026-04-10"));
  const renewal = subscription.charge().complete();

  await deliverLate(shop, subscription.cancel());
  await shop.expectStanding("player-1", paidThrough("2026-05-10"));
  await shop.paypalHook.send(renewal);
  await shop.expectStanding("player-1", paidThrough("2026-05-10"));
});

for (const [name, fault] of Object.entries({
  "429": faults.rateLimited,
  "500": faults.status(500),
  "404": faults.status(404),
  "a redirect": faults.redirect("https://elsewhere.example.com/"),
  "a web page": faults.maintenancePage,
})) {
  test(`while the API answers with ${name} the event is held; a job finishes it`, async (t) => {
    const shop = await startShop(t);
    const sale = (await shop.activated("player-1")).charge().complete();
    const recover = shop.bursar.network.intercept(/\/v1\/(billing|notifications\/webhooks)/, fault);

    await deliverLate(shop, sale);
    await shop.expectStanding("player-1", FREE);
    assert.deepEqual(await shop.verdicts({ event_id: sale.id }), ["outside_window"]);

    recover();
    shop.bursar.clock.advance(10 * MINUTE);
    await shop.bursar.runJobs();
    await shop.expectStanding("player-1", FIRST_MONTH);
    assert.deepEqual(await shop.verdicts({ event_id: sale.id }), ["applied"]);
  });
}

test("a held late event is applied at once when PayPal resends it on time", async (t) => {
  const shop = await startShop(t);
  const sale = (await shop.activated("player-1")).charge().complete();
  shop.bursar.network.intercept(PAYPAL_API, faults.status(503));
  await deliverLate(shop, sale);
  await shop.bursar.settle();

  expectOutcome(await shop.paypalHook.deliver(shop.paypal.sign(sale)), "applied");
  await shop.expectStanding("player-1", FIRST_MONTH);
  assert.deepEqual(await shop.verdicts({ event_id: sale.id }), ["applied"]);
});

test("the API token is reused, and replaced when PayPal stops accepting it", async (t) => {
  const shop = await startShop(t);
  // Forgets the token that connecting got.
  await shop.bursar.restart();
  const payLate = async (player: string) => {
    await deliverLate(shop, (await shop.activated(player)).charge().complete(), 10 * MINUTE);
    await shop.bursar.settle();
  };
  await payLate("player-1");
  await payLate("player-2");
  assert.equal(shop.bursar.network.callsTo(/oauth2/).length, 1);

  shop.paypal.api.revokeTokens();
  await payLate("player-3");
  assert.equal((await shop.entitlement("player-3")).active, true);
  assert.equal(shop.bursar.network.callsTo(/oauth2/).length, 2);
});

test("a late forgery is rejected, not held, and causes no call to the API", async (t) => {
  const shop = await startShop(t);
  const event = shop.subscribe("player-1").activate();
  const forged = shop.paypal.sign(event, { privateKey: await forgersKey() });
  shop.bursar.clock.advance(HOUR);

  expectStatus(await shop.paypalHook.deliver(forged), 401);
  await shop.putOffReconciliation();
  shop.bursar.clock.advance(HOUR);
  await shop.bursar.runJobs();
  assert.deepEqual(await shop.verdicts({ event_id: event.id }), ["rejected"]);
  assert.deepEqual(shop.bursar.network.callsTo(PAYPAL_API), []);
  await shop.expectNoBilling();
});
