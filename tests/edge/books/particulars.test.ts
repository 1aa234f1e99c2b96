/** Fees, coins, countries and tax: where each comes from, and what is shown until then. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { books } from "../../harness/books.ts";
import { configure } from "../../harness/game.ts";
import { startShop } from "../../harness/index.ts";
import {
  type Checkout,
  CHECKOUTS,
  HAT,
  must,
  RETURN_URL,
  startSelling,
  wait,
} from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import { DAY, HOUR, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

const tax_rates = [
  { country: "DE", rate: "0.19" },
  { country: "FR", rate: "0.2" },
];

test("a fee that an event left out is not known, until the job has fetched it", async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypalHook } = shop;
  const { month, movements } = books(bursar.master);
  const fees = async () =>
    (await month("2026-03")).by_provider.map((it) => [it.name, it.fees.amount, it.unknown_fees]);
  const renewal = (await shop.activated("ada")).charge().complete();
  delete renewal.resource.transaction_fee;
  const order = shop.orderAt(await shop.checkout("bob", "paypal", HAT));
  order.pendingReason = "PENDING_REVIEW";
  await paypalHook.send(renewal, order.approve());
  await bursar.settle();
  const capture = must(order.capture).complete();
  delete capture.resource.seller_receivable_breakdown;
  await paypalHook.send(capture);
  const atZaprite = await shop.checkout("cy", "zaprite");
  await shop.zapriteHook.send(shop.zaprite.change(atZaprite.reference, "PAID"));
  await shop.putOffReconciliation();
  assert.deepEqual(await fees(), [
    ["paypal", "0.00", 2],
    ["zaprite", "0.00", 1],
  ]);

  await wait(bursar, 6 * MINUTE);
  assert.deepEqual(await fees(), [
    ["paypal", "1.22", 0],
    ["zaprite", "0.00", 1],
  ]);
  assert.deepEqual((await movements()).map((it) => `${it.kind} ${it.fee?.amount}`).sort(), [
    "fee 0.56",
    "fee 0.66",
    "sale undefined",
    "sale undefined",
    "sale undefined",
  ]);
  const calls = bursar.network.calls.length;
  await wait(bursar, HOUR);
  assert.equal(bursar.network.calls.length, calls);
  assert.equal(await bursar.db.count("movements WHERE look_up_at IS NOT NULL"), 0);
});

test("a payment in bitcoin gets its amount and rate, and one that turns invalid is corrected", async (t) => {
  const { bursar, btcpay, btcpayHook } = await startShop(t);
  const { movements, month } = books(bursar.master);
  const metadata = { player: "ada", plan: CITIZEN.code, buyerCountry: "de" };
  const invoice = btcpay.createInvoice({ price: CITIZEN.price, metadata });
  await btcpayHook.send(invoice.settle());
  await wait(bursar, 6 * MINUTE);
  const { coins, country, fee } = must((await movements())[0]);
  assert.deepEqual(
    [coins, country, fee],
    [
      { coin: "BTC", amount: "0.00005", rate: "100000" },
      { code: "DE", source: "invoice" },
      usd("0.00"),
    ],
  );

  await btcpayHook.send(invoice.mark("Invalid"));
  assert.deepEqual(
    (await movements()).map((it) => [it.kind, it.is_correction, it.gross.amount]),
    [
      ["sale", false, "5.00"],
      ["sale", true, "-5.00"],
    ],
  );
  assert.equal(must((await month("2026-03")).totals[0]).payments, 0);
});

test("tax is the rate of the payer's country when it was booked, and refunds return all of it", async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypalHook } = shop;
  const { movements, month } = books(bursar.master);
  await configure(bursar.master, { books_policy: { tax_rates } });
  const checkout = await bursar.master.create<Checkout>(CHECKOUTS, {
    player: "ada",
    plan: CITIZEN.code,
    provider: "paypal",
    return_url: RETURN_URL,
    metadata: { country: "DE" },
  });
  const subscription = shop.subscriptionAt(checkout);
  const [activation, sale] = [subscription.activate(), subscription.charge()];
  await paypalHook.send(activation, sale.complete());
  assert.deepEqual(
    (await month("2026-03")).by_country.map((it) => [it.name, it.tax]),
    [["DE", usd("0.80")]],
  );

  await configure(bursar.master, {
    books_policy: { tax_rates: [{ country: "DE", rate: "0.25" }] },
  });
  for (const amount of ["1.65", "1.65", "1.70"]) await paypalHook.send(sale.refund(usd(amount)));
  bursar.clock.advance(31 * DAY);
  await paypalHook.send(subscription.charge().complete());
  const withTax = (await shop.activated("bob")).charge().complete();
  withTax.resource.amount = { total: "5.00", currency: "USD", details: { tax: "0.37" } };
  await paypalHook.send(withTax);
  assert.deepEqual(
    (await movements()).map((it) => [it.tax?.amount, it.country?.source]),
    [
      ...["0.80", "-0.27", "-0.26", "-0.27", "1.00"].map((tax) => [tax, "checkout"]),
      ["0.37", undefined],
    ],
  );

  const { text } = await bursar.master.get(`${ADMIN}/players/ada/export`);
  assert.equal(text.match(/"payment_country"/g)?.length, 2);
});

test("with tax rates, PayPal is asked for the country, which renewals then inherit", async (t) => {
  const { bursar, paypalHook, subscribed, putOffReconciliation } = await startShop(t);
  const { movements } = books(bursar.master);
  const places = async () =>
    (await movements()).map((it) => [it.country?.code, it.country?.source, it.tax?.amount]);
  await configure(bursar.master, { books_policy: { tax_rates } });
  const { subscription, sale } = await subscribed("ada");
  sale.payerCountry = "FR";
  await putOffReconciliation();

  await wait(bursar, 6 * MINUTE);
  assert.deepEqual(await places(), [[undefined, undefined, undefined]]);
  await wait(bursar, 4 * HOUR);
  bursar.clock.advance(31 * DAY);
  await paypalHook.send(subscription.charge().complete());
  assert.deepEqual(await places(), [
    ["FR", "account", "0.83"],
    ["FR", "earlier_payment", "0.83"],
  ]);
});

test("a refund that only reconciliation saw moves to its own day when its event comes", async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypalHook } = shop;
  const { totals } = books(bursar.master);
  const { sale } = await shop.subscribed("ada");
  bursar.clock.set("2026-04-30T12:00:00Z");
  const refund = sale.refund();
  bursar.clock.set("2026-05-01T12:00:00Z");
  const { id } = await shop.subscriptionOf("ada");
  expectStatus(await bursar.master.post(`${ADMIN}/subscriptions/${id}/reconcile`), 200);
  const [gone, none] = [["0.00 5.00 0.00 0.00 -5.00 USD"], ["0.00 0.00 0.00 0.00 0.00 USD"]];
  assert.deepEqual([await totals("2026-04"), await totals("2026-05")], [[], gone]);

  await paypalHook.send(refund);
  assert.deepEqual([await totals("2026-04"), await totals("2026-05")], [gone, none]);
});
