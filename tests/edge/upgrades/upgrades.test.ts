/** Changes of plan that a player asks for. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { API, configure } from "../../harness/game.ts";
import { noon, paidThrough } from "../../harness/index.ts";
import { alertKinds, type Checkout, keyed, must, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";
import { startCounter } from "../billing/counter.ts";

interface Started {
  url: string;
  checkout: Checkout;
}

/** Ada pays 5.00 on 10 March, and it is now the 25th. Gold is 25.00. */
async function start(t: TestContext, provider: "paypal" | "btcpay" = "paypal") {
  const shop = await startCounter(t);
  const { api } = await keyed(shop.bursar, "app");
  const gold = await shop.plan("gold", {}, { price: usd("25.00") });
  if (provider === "paypal") await shop.signUp("ada");
  else await shop.prepay("ada");
  const { id } = await shop.subscriptionOf("ada");
  await shop.putOffReconciliation();
  shop.bursar.clock.set(noon("2026-03-25"));
  const ask = (route: string, body: object) =>
    api.post<Started>(`${API}/players/ada/subscriptions/${id}/${route}`, { plan: "gold", ...body });
  const all = () => [...shop.paypal.api.subscriptions.values()];
  const begin = async (body: object = {}) => expectStatus(await ask("switch", body), 201);
  return {
    ...shop,
    api,
    gold,
    ask,
    begin,
    old: () => must(all()[0]),
    statuses: async () => {
      await shop.bursar.settle();
      return all().map((it) => it.status);
    },
    agree: async ({ checkout }: Started, how?: { isDeclined?: boolean; byECheck?: boolean }) => {
      const subscription = shop.subscriptionAt(checkout);
      await shop.paypalHook.send(subscription.activate(), ...subscription.bill(how));
      return subscription;
    },
  };
}

test("a PayPal subscriber pays the difference, and only the new subscription renews", async (t) => {
  const shop = await start(t);
  assert.deepEqual(expectStatus(await shop.ask("switch-quote", {}), 200), {
    kind: "upgrade",
    plan: "gold",
    provider: "paypal",
    due_now: usd("10.32"),
    covers_until: noon("2026-04-10"),
    next_charge: { at: noon("2026-04-10"), amount: usd("25.00") },
  });
  expectError(await shop.ask("switch", { expected_price: usd("10.00") }), 409, "conflict");
  expectInvalid(await shop.ask("switch", { provider: "btcpay" }), "provider");
  const upgraded = shop.subscriptionAt(
    (await shop.begin({ expected_price: usd("10.32") })).checkout,
  );

  await shop.paypalHook.send(upgraded.activate());
  await shop.expectStanding("ada", paidThrough("2026-04-10"));
  assert.deepEqual(await shop.statuses(), ["ACTIVE", "ACTIVE"]);

  await shop.paypalHook.send(...upgraded.bill());
  await shop.expectStanding("ada", paidThrough("2026-04-10", shop.gold));
  assert.deepEqual(await shop.statuses(), ["CANCELLED", "ACTIVE"]);

  await shop.billNext(upgraded);
  assert.deepEqual(await shop.bought("ada"), [
    "cycle 03-10 04-10",
    "upgrade 03-25 04-10",
    "cycle 04-10 05-10",
  ]);
  assert.deepEqual(
    upgraded.sales.map((it) => it.options.amount.amount),
    ["10.32", "25.00"],
  );
  await wait(shop.bursar, MINUTE);
  assert.deepEqual(await alertKinds(shop.bursar), []);
});

test("an upgrade is no cancellation to people, and a lost dispute follows it", async (t) => {
  const shop = await start(t);
  const { bursar } = shop;
  await configure(bursar.master, { dispute_policy: { cancel_when_lost: true } });
  await shop.agree(await shop.begin());
  assert.deepEqual(await shop.statuses(), ["CANCELLED", "ACTIVE"]);

  const sale = must(shop.old().sales[0]);
  await shop.paypalHook.send(sale.openDispute(), sale.reverse(), sale.resolveDispute("BUYER"));
  await wait(bursar, MINUTE, 2);
  assert.deepEqual(await shop.statuses(), ["CANCELLED", "CANCELLED"]);
  assert.deepEqual(
    await bursar.db.query(
      "SELECT data ->> 'plan' AS plan FROM messages WHERE type = 'subscription.cancelled' AND is_for_people",
    ),
    [{ plan: "gold" }],
  );
});

test("leaving half-way, or a fee that is declined, changes nothing", async (t) => {
  const shop = await start(t);
  await shop.begin();
  await shop.agree(await shop.begin(), { isDeclined: true });
  await wait(shop.bursar, 15 * DAY + MINUTE, 2);
  assert.deepEqual(await shop.statuses(), ["ACTIVE", "APPROVAL_PENDING", "CANCELLED"]);
  await shop.billNext(shop.old());
  await shop.expectStanding("ada", paidThrough("2026-05-10"));
});

test("a fee that has not cleared a day before the renewal stops the new subscription", async (t) => {
  const shop = await start(t);
  await shop.agree(await shop.begin(), { byECheck: true });
  await wait(shop.bursar, 14 * DAY);
  assert.deepEqual(await shop.statuses(), ["ACTIVE", "ACTIVE"]);
  await wait(shop.bursar, DAY);
  assert.deepEqual(await shop.statuses(), ["ACTIVE", "CANCELLED"]);
  await shop.expectStanding("ada", paidThrough("2026-04-10"));
});

test("while PayPal will not cancel the old one there is an alert, and Bursar keeps asking", async (t) => {
  const shop = await start(t);
  const started = await shop.begin();
  const recover = shop.bursar.network.intercept(/\/cancel$/, faults.status(503));
  await shop.agree(started);
  await wait(shop.bursar, MINUTE);
  assert.deepEqual(await alertKinds(shop.bursar), ["upgrade_stuck"]);
  recover();
  await wait(shop.bursar, 5 * MINUTE);
  assert.deepEqual(await shop.statuses(), ["CANCELLED", "ACTIVE"]);
  assert.deepEqual(await alertKinds(shop.bursar), []);
});

test("the same upgrade paid in two tabs gives its days once, and leaves one subscription", async (t) => {
  const shop = await start(t);
  const tabs = [await shop.begin(), await shop.begin()];
  for (const tab of tabs) {
    await shop.agree(tab);
    await wait(shop.bursar, MINUTE);
  }
  assert.deepEqual(await shop.statuses(), ["CANCELLED", "CANCELLED", "ACTIVE"]);
  await shop.expectStanding("ada", paidThrough("2026-04-10", shop.gold));
  assert.deepEqual(await alertKinds(shop.bursar), ["upgrade_stuck"]);
  const { id } = must((await shop.payments())[0]);
  await shop.bursar.master.create(`${ADMIN}/payments/${id}/refunds`, { reason: "Paid twice." });
  await wait(shop.bursar, MINUTE);
  assert.deepEqual(await alertKinds(shop.bursar), []);
  await shop.expectStanding("ada", paidThrough("2026-04-10", shop.gold));
});

test("prepaid time is upgraded by one payment, whose refund leaves the old plan as it was", async (t) => {
  const shop = await start(t, "btcpay");
  const invoice = shop.invoiceAt((await shop.begin()).checkout);
  assert.equal(invoice.toResource().amount, "10.32");
  await shop.expectStanding("ada", paidThrough("2026-04-10"));
  await shop.btcpayHook.send(invoice.settle());
  await shop.expectStanding("ada", paidThrough("2026-04-10", shop.gold));
  expectError(await shop.ask("switch", {}), 409, "conflict");

  const { id } = await shop.paymentOf(invoice);
  await shop.bursar.master.create(`${ADMIN}/payments/${id}/refunds`, { reason: "Asked." });
  await shop.expectStanding("ada", paidThrough("2026-04-10"));
});

test("an upgrade at Zaprite buys the days that were left, and a month then follows them", async (t) => {
  const shop = await start(t, "btcpay");
  const { checkout } = await shop.begin({ provider: "zaprite" });
  await shop.zapriteHook.send(shop.zaprite.change(checkout.reference, "PAID"));
  await shop.bursar.settle();
  await shop.prepay("ada", shop.gold);
  assert.deepEqual(await shop.bought("ada"), [
    "cycle 03-10 04-10",
    "upgrade 03-25 04-10",
    "cycle 04-10 05-10",
  ]);
});

test("a downgrade costs nothing now, and starts when the paid period ends", async (t) => {
  const shop = await start(t);
  const bronze = await shop.plan("bronze", {}, { price: usd("2.00") });
  const started = await shop.begin({ plan: "bronze" });
  assert.partialDeepStrictEqual(started, {
    kind: "at_renewal",
    due_now: usd("0.00"),
    next_charge: { at: noon("2026-04-10"), amount: usd("2.00") },
    checkout: null,
  });
  assert.match(started.url, /paypal/);
  await shop.paypalHook.send(
    shop.old().revise({ planId: bronze.paypal_plan_id, price: bronze.price }),
  );
  await shop.expectStanding("ada", paidThrough("2026-04-10", CITIZEN));
  const { holdings } = await shop.api.read<{ holdings: unknown[] }>(`${API}/players/ada/billing`);
  assert.partialDeepStrictEqual(holdings, [
    { next_plan_name: "bronze", next_charge: { amount: usd("2.00") } },
  ]);
  await shop.billNext(shop.old());
  await shop.expectStanding("ada", paidThrough("2026-05-10", bronze));
});

test("an upgrade that is paid after a merge replaces the subscription of the kept player", async (t) => {
  const shop = await start(t);
  const started = await shop.begin();
  await shop.prepay("bo");
  await shop.admin("players/ada/merge", { into: "bo" });
  await shop.agree(started);
  assert.deepEqual(await shop.statuses(), ["CANCELLED", "ACTIVE"]);
  assert.equal((await shop.entitlement("bo")).tier, "gold");
});
