/** Refunds, reversals and disputes, of subscriptions' sales and of one-off captures. */

import assert from "node:assert/strict";
import { test } from "node:test";

import {
  FIRST_MONTH,
  FREE,
  lapsedSince,
  noon,
  paidThrough,
  startShop,
  type TestShop,
} from "../../harness/index.ts";
import { DAY } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

async function expectPayment(shop: TestShop, status: string, refunded: string, dispute?: string) {
  const payments = await shop.payments();
  assert.deepEqual(
    payments.map((it) => [it.player, it.status, it.refunded, it.dispute]),
    [["player-1", status, usd(refunded), dispute ?? null]],
  );
}

for (const [how, status] of [
  ["refund", "refunded"],
  ["reverse", "reversed"],
] as const) {
  test(`${how}: the only payment takes its period with it`, async (t) => {
    const shop = await startShop(t);
    const { sale } = await shop.subscribed("player-1");
    shop.bursar.clock.advance(DAY);

    await shop.paypalHook.send(sale[how]());
    await shop.expectStanding("player-1", FREE);
    await expectPayment(shop, status, "5.00");
  });

  test(`${how}: a renewal takes only its own period, and leaves no grace`, async (t) => {
    const { bursar, paypalHook, subscribed, expectStanding } = await startShop(t);
    const { subscription } = await subscribed("player-1");
    bursar.clock.set(noon("2026-04-10"));
    const renewal = subscription.charge();
    await paypalHook.send(renewal.complete());
    await expectStanding("player-1", paidThrough("2026-05-10"));

    bursar.clock.advance(DAY);
    await paypalHook.send(renewal[how]());
    await expectStanding("player-1", lapsedSince("2026-04-10"));
  });

  test(`${how}: a capture is found through the refund's link`, async (t) => {
    const shop = await startShop(t);
    const capture = shop.paypal.capture({ amount: usd("3.00"), custom: "player-1" });

    await shop.paypalHook.send(capture.complete(), capture[how]());
    await expectPayment(shop, status, "3.00");
  });
}

test("refunding the payment before a renewal on PayPal's retry takes only its own period", async (t) => {
  const { bursar, paypalHook, subscribed, expectStanding } = await startShop(t);
  const { subscription, sale } = await subscribed("player-1");
  bursar.clock.set(noon("2026-04-20"));
  await paypalHook.send(subscription.charge().complete());
  await expectStanding("player-1", paidThrough("2026-05-10"));

  await paypalHook.send(sale.refund());
  await expectStanding("player-1", paidThrough("2026-05-10"));
});

test("partial refunds keep the period until they add up to the whole", async (t) => {
  const shop = await startShop(t);
  const { sale } = await shop.subscribed("player-1");
  const first = sale.refund(usd("2.50"));

  // The same refund under a second event id is still one refund.
  await shop.paypalHook.send(first, { ...first, id: `${first.id}-2` });
  await shop.expectStanding("player-1", FIRST_MONTH);
  await expectPayment(shop, "partially_refunded", "2.50");

  await shop.paypalHook.send(sale.refund(usd("2.50")));
  await shop.expectStanding("player-1", FREE);
  await expectPayment(shop, "refunded", "5.00");
});

test("the same sale under a second event id buys one period", async (t) => {
  const shop = await startShop(t);
  const { sale } = await shop.subscribed("player-1");

  await shop.paypalHook.send(sale.complete());
  await shop.expectStanding("player-1", FIRST_MONTH);
  await expectPayment(shop, "completed", "0.00");
});

test("an open dispute keeps the period, and a lost one takes it", async (t) => {
  const shop = await startShop(t);
  const { sale } = await shop.subscribed("player-1");
  await shop.paypalHook.send(sale.openDispute(), sale.updateDispute());
  await shop.expectStanding("player-1", FIRST_MONTH);
  await expectPayment(shop, "completed", "0.00", "open");

  shop.bursar.clock.advance(DAY);
  await shop.paypalHook.send(sale.resolveDispute("BUYER"));
  await shop.expectStanding("player-1", FREE);
  await expectPayment(shop, "reversed", "5.00", "lost");
});

test("a dispute that the seller wins gives back what was reversed meanwhile", async (t) => {
  const shop = await startShop(t);
  const { sale } = await shop.subscribed("player-1");
  await shop.paypalHook.send(sale.openDispute(), sale.reverse());
  await shop.expectStanding("player-1", FREE);

  shop.bursar.clock.advance(DAY);
  await shop.paypalHook.send(sale.resolveDispute("SELLER"));
  await shop.expectStanding("player-1", FIRST_MONTH);
  await expectPayment(shop, "completed", "0.00", "won");
});

for (const kind of ["sale", "capture"] as const) {
  for (const [outcome, status] of [
    ["complete", "completed"],
    ["deny", "failed"],
  ] as const) {
    test(`a one-off ${kind} is recorded as ${status}, and gives no tier`, async (t) => {
      const shop = await startShop(t);
      const payment = shop.paypal[kind]({ amount: usd("25.00"), custom: "player-1" });
      const pending = payment.pending();

      await shop.paypalHook.send(payment[outcome](), pending);
      await expectPayment(shop, status, "0.00");
      await shop.expectStanding("player-1", FREE);
    });
  }
}

test("amounts are read exactly, in each currency's own unit", async (t) => {
  const { paypal, paypalHook, payments } = await startShop(t);
  const yen = { amount: "500", currency: "JPY" };
  for (const amount of [usd("5.0"), usd("19.99"), yen]) {
    await paypalHook.send(paypal.capture({ amount, custom: "player-1" }).complete());
  }
  const amounts = (await payments()).map(({ amount }) => amount);
  assert.deepEqual(amounts, [yen, usd("19.99"), usd("5.00")]);
});
