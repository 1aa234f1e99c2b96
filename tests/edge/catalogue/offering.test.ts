/** What is on sale: the public list, hidden and archived plans, and PayPal's plans made on demand. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { API } from "../../harness/game.ts";
import { CHECKOUTS, type Checkout, HAT, must, RETURN_URL } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, monthlyPlan, OWNER } from "../../harness/shop.ts";
import { faults } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";
import { startCounter } from "../billing/counter.ts";

type Counter = Awaited<ReturnType<typeof startCounter>>;

async function edit(shop: Counter, plan: { code: string }, fields: object) {
  const path = `${ADMIN}/plans/${(await shop.planOf(plan)).id}`;
  return expectStatus(
    await shop.bursar.master.sendJson<Record<string, unknown>>("PATCH", path, fields),
    200,
  );
}

test("the public list has what is on sale, in its order, and a hidden plan still sells", async (t) => {
  const shop = await startCounter(t);
  const visitor = shop.bursar.anonymous.with({ "x-brand-id": "1" });
  const listed = async () =>
    (await visitor.list<{ code: string }>(`${API}/public/plans`, { limit: "1" })).map(
      ({ code }) => code,
    );
  assert.deepEqual(await listed(), [CITIZEN.code, OWNER.code, HAT.code]);
  await edit(shop, CITIZEN, { position: 2, description: "Fly <anywhere>." });
  await edit(shop, OWNER, { position: 1, hidden: true });
  assert.deepEqual(await listed(), [HAT.code, CITIZEN.code]);
  await shop.checkout("ada", "btcpay", OWNER);

  const { headers, body } = await visitor.get<{ items: object[] }>(`${API}/public/plans`);
  assert.equal(headers.get("access-control-allow-origin"), "*");
  const { code, product, tier, price, period } = CITIZEN;
  assert.deepEqual(body.items[1], {
    code,
    name: code,
    description: "Fly <anywhere>.",
    image_url: null,
    credit: null,
    product,
    tier,
    price,
    other_prices: [],
    period,
    trial_days: 0,
    features: [],
    limits: {},
  });
  assert.equal((await edit(shop, CITIZEN, { name: "Citizen" })).description, "Fly <anywhere>.");
  assert.equal((await edit(shop, CITIZEN, { description: null })).description, null);
});

test("an archived plan sells nowhere, and its subscribers and open checkouts carry on", async (t) => {
  const shop = await startCounter(t);
  const { master } = shop.bursar;
  const subscriber = await shop.signUp("ada");
  await shop.signUp("owner", OWNER);
  await shop.prepay("bo");
  const open = await shop.checkout("cy", "btcpay");
  await edit(shop, CITIZEN, { archived: true });

  const idOf = async (player: string) => must((await shop.entitlement(player)).subscriptions[0]).id;
  for (const provider of ["paypal", "btcpay", "zaprite"]) {
    expectInvalid(
      await master.post(CHECKOUTS, {
        player: "di",
        plan: CITIZEN.code,
        provider,
        return_url: RETURN_URL,
      }),
      "plan",
    );
  }
  expectInvalid(
    await master.post(`${API}/players/bo/subscriptions/${await idOf("bo")}/renew`),
    "plan",
  );
  expectInvalid(
    await master.post(`${ADMIN}/subscriptions/${await idOf("owner")}/plan`, { plan: CITIZEN.code }),
    "plan",
  );
  assert.doesNotMatch((await master.get(`${API}/public/plans`)).text, new RegExp(CITIZEN.code));

  await shop.btcpayHook.send(shop.invoiceAt(open).settle());
  await shop.billNext(subscriber);
  assert.deepEqual(
    [await shop.paidThroughOf("ada"), await shop.paidThroughOf("cy")],
    ["2026-05-10", "2026-04-10"],
  );
  await edit(shop, CITIZEN, { archived: false });
  await shop.checkout("di", "btcpay");
});

test("the first checkouts of a plan make one PayPal plan between them", async (t) => {
  const shop = await startCounter(t);
  const plan = { ...monthlyPlan("pilot", usd("7.50")), paypal_plan_id: undefined };
  await shop.bursar.master.create(`${ADMIN}/plans`, plan);
  const { plans } = shop.paypal.api.commerce;
  const before = plans.size;
  await Promise.all(
    ["a", "b", "c", "d", "e"].map((player) => shop.checkout(player, "paypal", plan)),
  );
  const subscription = await shop.signUp("ada", plan);
  assert.deepEqual([plans.size - before, subscription.sales[0]?.options.amount], [1, plan.price]);
  assert.deepEqual(
    [await shop.paidThroughOf("ada"), (await shop.planOf(plan)).warnings],
    ["2026-04-10", []],
  );
});

test("a new price is for newcomers, and all that was sold at the old one stays right", async (t) => {
  const shop = await startCounter(t);
  const { master, network } = shop.bursar;
  const old = await shop.signUp("ada");
  const prepaid = await shop.prepay("bo");
  const open = await shop.checkout("cy", "btcpay");
  await edit(shop, CITIZEN, { price: usd("12.00") });

  await shop.btcpayHook.send(
    shop.invoiceAt(open).settle(),
    shop.btcpay.refund(prepaid, CITIZEN.price).event,
  );
  assert.deepEqual(
    [await shop.paidThroughOf("cy"), (await shop.entitlement("bo")).active],
    ["2026-04-10", false],
  );
  assert.deepEqual((await shop.checkout("bo", "btcpay")).price, usd("12.00"));
  const newcomer = await shop.signUp("di");
  for (const it of [old, newcomer]) await shop.billNext(it);
  assert.deepEqual(
    [old, newcomer].map(({ sales }) => sales.map(({ options }) => options.amount.amount)),
    [
      ["5.00", "5.00"],
      ["12.00", "12.00"],
    ],
  );
  assert.deepEqual(
    [
      await shop.paidThroughOf("ada"),
      await shop.paidThroughOf("di"),
      await master.list(`${ADMIN}/webhooks/held`),
    ],
    ["2026-05-10", "2026-05-10", []],
  );

  const reprice = async (plan: { code: string }, price: object) =>
    master.sendJson("PATCH", `${ADMIN}/plans/${(await shop.planOf(plan)).id}`, { price });
  for (const price of [usd("0.00"), { amount: "5.00", currency: "EUR" }])
    expectInvalid(await reprice(CITIZEN, price), "price");
  network.intercept(/billing\/plans\//, faults.status(503));
  expectError(await reprice(await shop.plan("unread"), usd("6.00")), 409, "conflict");
});

test("a plan sells in each currency that it has a price in, and a subscription stays in its own", async (t) => {
  const shop = await startCounter(t);
  const { master } = shop.bursar;
  const euros = (amount: string) => ({ amount, currency: "EUR" });
  await edit(shop, CITIZEN, { other_prices: [euros("4.50")] });
  await edit(shop, OWNER, { other_prices: [euros("22.00")] });
  const order = (player: string, provider: string, currency?: string) =>
    master.post<Checkout>(CHECKOUTS, {
      player,
      provider,
      currency,
      plan: CITIZEN.code,
      return_url: RETURN_URL,
    });
  const idOf = async (player: string) => must((await shop.entitlement(player)).subscriptions[0]).id;

  const subscription = shop.subscriptionAt(expectStatus(await order("ada", "paypal", "EUR"), 201));
  await shop.paypalHook.send(subscription.activate(), ...subscription.bill());
  await shop.btcpayHook.send(
    shop.invoiceAt(expectStatus(await order("bo", "btcpay", "EUR"), 201)).settle(),
  );
  await shop.signUp("cy");
  await shop.billNext(subscription);
  assert.deepEqual(
    (await shop.payments())
      .map((it) => `${it.player} ${it.amount.amount} ${it.amount.currency}`)
      .sort(),
    ["ada 4.50 EUR", "ada 4.50 EUR", "bo 4.50 EUR", "cy 5.00 USD"],
  );
  assert.deepEqual(
    [
      await shop.paidThroughOf("ada"),
      await shop.paidThroughOf("bo"),
      (await shop.planOf(CITIZEN)).warnings,
    ],
    ["2026-05-10", "2026-04-10", []],
  );

  const renewal = await master.create<Checkout>(
    `${API}/players/bo/subscriptions/${await idOf("bo")}/renew`,
    {},
  );
  await shop.admin(`subscriptions/${await idOf("ada")}/plan`, { plan: OWNER.code });
  const { commerce } = shop.paypal.api;
  assert.deepEqual(
    [renewal.price, commerce.priceOf(must(commerce.approvals.get(subscription.id)?.newPlanId))],
    [euros("4.50"), euros("22.00")],
  );
  expectInvalid(await order("di", "btcpay", "GBP"), "currency");
  const path = `${ADMIN}/plans/${(await shop.planOf(CITIZEN)).id}`;
  for (const other_prices of [[usd("6.00")], [euros("1.00"), euros("2.00")], [euros("0.00")]]) {
    expectInvalid(await master.sendJson("PATCH", path, { other_prices }), "other_prices");
  }
});

test("an item is not counted as a subscription, and the list can leave it out", async (t) => {
  const shop = await startCounter(t);
  const { master } = shop.bursar;
  for (const plan of [CITIZEN, HAT, HAT])
    await shop.btcpayHook.send(shop.invoiceAt(await shop.checkout("ada", "btcpay", plan)).settle());

  const { tiers } = await master.read<{ tiers: object[] }>(`${ADMIN}/overview`);
  assert.deepEqual(tiers, [{ tier: CITIZEN.tier, active: 1, in_grace: 0 }]);
  const plans = async (query: Record<string, string>) => {
    const all = await master.list<{ plan: string }>(`${ADMIN}/subscriptions`, query);
    return [...new Set(all.map(({ plan }) => plan))];
  };
  assert.deepEqual(
    [await plans({ item: "false" }), await plans({ item: "true" }), await plans({})],
    [[CITIZEN.code], [HAT.code], [HAT.code, CITIZEN.code]],
  );
});
