/** /api/v1/checkouts, with each provider, and the example app that uses them. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { Bursar } from "bursar-sdk";

import { createApp } from "../../../examples/shop/app.ts";
import { expectInvalid } from "../../harness/api.ts";
import { FIRST_MONTH, FREE, paidThrough } from "../../harness/index.ts";
import {
  type Checkout,
  CHECKOUTS,
  HAT,
  keyed,
  must,
  startSelling,
  wait,
} from "../../harness/selling.ts";
import { bindingTo } from "../../harness/binding.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";

test("each provider sells a plan, and periods prepaid through two of them add up", async (t) => {
  const shop = await startSelling(t);
  const { bursar, zaprite, expectStanding } = shop;
  const statusOf = async ({ id }: Checkout) =>
    (await bursar.master.read<Checkout>(`${CHECKOUTS}/${id}`)).status;

  const atPayPal = await shop.checkout("player-1", "paypal");
  const subscription = shop.subscriptionAt(atPayPal);
  assert.match(atPayPal.url, /ba_token=/);
  assert.equal(await statusOf(atPayPal), "open");
  await shop.paypalHook.send(subscription.activate(), subscription.charge().complete());
  await expectStanding("player-1", FIRST_MONTH);

  const atBtcPay = await shop.checkout("player-2", "btcpay");
  assert.equal(atBtcPay.url, shop.invoiceAt(atBtcPay).toResource().checkoutLink);
  await shop.btcpayHook.send(shop.invoiceAt(atBtcPay).settle());
  await expectStanding("player-2", FIRST_MONTH);

  const atZaprite = await shop.checkout("player-2", "zaprite");
  const { amount, currency, checkoutUrl } = must(zaprite.orders.get(atZaprite.reference));
  assert.deepEqual([amount, currency, checkoutUrl], [500, "USD", atZaprite.url]);
  await shop.zapriteHook.send(
    zaprite.change(atZaprite.reference, "PAID"),
    zaprite.change(atZaprite.reference, "COMPLETE"),
  );
  await expectStanding("player-2", paidThrough("2026-05-10"));

  for (const checkout of [atPayPal, atBtcPay, atZaprite])
    assert.equal(await statusOf(checkout), "completed");
});

test("a one-off purchase gives its features for ever, and is captured once", async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypalHook } = shop;
  const checkout = await shop.checkout("player-1", "paypal", HAT);
  const order = shop.orderAt(checkout);

  bursar.network.loseAnswer(/\/capture$/);
  await paypalHook.send(order.approve());
  await bursar.settle();
  await paypalHook.send(shop.paypalEvent("PAYMENT.CAPTURE.COMPLETED"));
  await wait(bursar, MINUTE);
  await shop.btcpayHook.send(
    shop.invoiceAt(await shop.checkout("player-2", "btcpay", HAT)).settle(),
  );

  bursar.clock.advance(3650 * DAY);
  for (const player of ["player-1", "player-2"]) {
    assert.deepEqual((await shop.entitlement(player)).features, ["hat"]);
    await shop.expectStanding(player, FREE);
  }
  assert.deepEqual(
    (await shop.payments()).map(({ plan, amount }) => [plan, amount]),
    Array(2).fill(["hat", HAT.price]),
  );
  assert.equal(bursar.network.callsTo(/\/capture$/).length, 1);

  const payment = await shop.paymentOf(must(order.capture));
  await bursar.master.create(`${ADMIN}/payments/${payment.id}/refunds`, { reason: "Wrong size" });
  assert.deepEqual((await shop.entitlement("player-1")).features, []);
});

test("a checkout that cannot be made stores nothing, and a repeated one is made once", async (t) => {
  const { bursar, btcpay } = await startSelling(t);
  const order = { player: "player-1", plan: CITIZEN.code, provider: "btcpay" };
  expectInvalid(await bursar.master.post(CHECKOUTS, { ...order, plan: "none" }), "plan");
  expectInvalid(
    await bursar.master.post(CHECKOUTS, { ...order, provider: "paypal" }),
    "return_url",
  );
  expectInvalid(
    await bursar.master.post(CHECKOUTS, { ...order, return_url: "javascript:1" }),
    "return_url",
  );
  const tooLarge = () => new Response(Buffer.alloc(2 ** 20 + 1, " "));
  for (const [fault, status] of [
    [faults.rateLimited, 503],
    [faults.status(500), 503],
    [faults.maintenancePage, 503],
    [tooLarge, 503],
    [faults.redirect("https://elsewhere.example.com/"), 422],
  ] as const) {
    bursar.network.intercept(/\/invoices$/, fault, { times: 1 });
    assert.equal((await bursar.master.post(CHECKOUTS, order)).status, status);
  }
  assert.equal(await bursar.db.count("checkouts"), 0);

  const once = bursar.master.with({ "idempotency-key": "order-1" });
  assert.deepEqual(await once.create(CHECKOUTS, order), await once.create(CHECKOUTS, order));
  assert.equal(btcpay.api.invoices.size, 1);

  await wait(bursar, 8 * DAY);
  assert.deepEqual(
    (await bursar.master.list<Checkout>(CHECKOUTS)).map(({ status }) => status),
    ["expired"],
  );
});

test("the example app sells a plan and gates its hangar, with an app key and no webhook", async (t) => {
  const { bursar, paypal } = await startSelling(t);
  const { token } = await keyed(bursar, "app");
  const app = createApp(new Bursar({ key: token, binding: bindingTo(bursar.anonymous) }), "");
  const visit = (path: string, init?: RequestInit) =>
    app.request(new Request(`https://game.example.com${path}?player=player-1`, init));
  assert.equal((await visit("/")).status, 402);

  const bought = await visit("/buy", {
    method: "POST",
    body: new URLSearchParams({ provider: "paypal" }),
  });
  assert.match(bought.headers.get("location") ?? "", /paypal\.com/);
  await visit("/thanks");
  assert.equal((await visit("/")).status, 402);

  const subscription = must([...paypal.api.subscriptions.values()][0]);
  subscription.activate();
  subscription.charge().complete();
  await visit("/thanks");
  assert.match(await (await visit("/")).text(), /The hangar is open/);
});
