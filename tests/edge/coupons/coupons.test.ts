/** Coupons and sales, at every provider. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { API, configure } from "../../harness/game.ts";
import { noon } from "../../harness/index.ts";
import {
  alertKinds,
  type Checkout,
  CHECKOUTS,
  HAT,
  keyed,
  must,
  RETURN_URL,
  wait,
} from "../../harness/selling.ts";
import { ADMIN, CITIZEN, OWNER } from "../../harness/shop.ts";
import { DAY, HOUR, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";
import { startCounter } from "../billing/counter.ts";

async function start(t: TestContext) {
  const shop = await startCounter(t);
  const { master } = shop.bursar;
  const { api } = await keyed(shop.bursar, "app");
  const attempt = (player: string, coupon?: string, fields: object = {}) =>
    api.post<Checkout>(CHECKOUTS, {
      player,
      coupon,
      plan: CITIZEN.code,
      provider: "btcpay",
      return_url: RETURN_URL,
      ...fields,
    });
  const begin = async (...asked: Parameters<typeof attempt>) =>
    expectStatus(await attempt(...asked), 201);
  return {
    ...shop,
    app: api,
    attempt,
    begin,
    coupon: async (code: string | undefined, fields: object = {}) =>
      (await master.create(`${ADMIN}/coupons`, { code, percent_off: 30, ...fields })).id,
    /** Pays in bitcoin, and gives what it cost. */
    buy: async (...asked: Parameters<typeof attempt>) => {
      const invoice = shop.invoiceAt(await begin(...asked));
      await shop.btcpayHook.send(invoice.settle());
      return invoice.toResource().amount;
    },
    /** Subscribes, and gives what PayPal takes in so many charges. */
    charges: async (count: number, player: string, coupon?: string, fields: object = {}) => {
      const subscription = shop.subscriptionAt(
        await begin(player, coupon, { provider: "paypal", ...fields }),
      );
      await shop.paypalHook.send(
        subscription.created(),
        subscription.activate(),
        ...subscription.bill(),
      );
      while (subscription.sales.length < count) await shop.billNext(subscription);
      return subscription.sales.map(({ options }) => options.amount.amount);
    },
    detail: (id: string) =>
      master.read<{ redeemed: number; held: number; earned: unknown[] }>(`${ADMIN}/coupons/${id}`),
    held: () => master.list(`${ADMIN}/webhooks/held`),
  };
}

test("at PayPal, 30% off three months is followed by the full price, and each buys a month", async (t) => {
  const shop = await start(t);
  const id = await shop.coupon("spring", { periods: 3 });
  assert.deepEqual(await shop.charges(5, "ada", " Spring "), [
    "3.50",
    "3.50",
    "3.50",
    "5.00",
    "5.00",
  ]);
  assert.equal(await shop.paidThroughOf("ada"), "2026-08-10");
  await wait(shop.bursar, HOUR, 3);
  assert.deepEqual(
    [await shop.held(), await alertKinds(shop.bursar), await shop.paidThroughOf("ada")],
    [[], [], "2026-08-10"],
  );
  const { redeemed, earned } = await shop.detail(id);
  assert.deepEqual([redeemed, earned], [1, [usd("20.50")]]);

  // Another coupon shares that PayPal plan, and no plan there has a price that a stranger could take.
  await shop.coupon("deep", { percent_off: 90 });
  const { plans } = shop.paypal.api.commerce;
  const before = plans.size;
  assert.deepEqual(
    [await shop.charges(2, "bo", "deep"), await shop.charges(1, "cy"), plans.size],
    [["0.50", "5.00"], ["5.00"], before],
  );
  const prices = [...plans.values()].flatMap((it) =>
    it.billing_cycles.map((cycle) => cycle.pricing_scheme?.fixed_price.value),
  );
  assert.deepEqual([...new Set(prices)].sort(), ["25.00", "5.00"]);
});

test("at PayPal it can last for ever, follow a trial or paid time, and carry on from prepaid periods", async (t) => {
  const shop = await start(t);
  await shop.coupon("ever", { percent_off: undefined, amount_off: usd("4.00"), for_ever: true });
  await shop.coupon("two", { periods: 2 });
  await shop.bursar.master.create(`${ADMIN}/plans`, {
    ...CITIZEN,
    code: "tried",
    tier: "tried",
    trial_days: 7,
    paypal_plan_id: undefined,
  });
  assert.deepEqual(await shop.charges(3, "bo", "two", { plan: "tried" }), ["3.50", "3.50", "5.00"]);
  assert.equal(await shop.paidThroughOf("bo"), "2026-06-17");
  assert.deepEqual(await shop.charges(3, "ada", "ever"), ["1.00", "1.00", "1.00"]);
  assert.equal(await shop.paidThroughOf("ada"), "2026-08-17");
  assert.equal(await shop.buy("cy", "two"), "3.50");
  assert.deepEqual(await shop.charges(2, "cy"), ["3.50", "5.00"]);
  assert.deepEqual([await shop.paidThroughOf("cy"), await shop.held()], ["2026-10-17", []]);
});

test("a coupon's periods do not use up the player's trial, at any provider", async (t) => {
  const shop = await start(t);
  await shop.coupon("two", { periods: 2 });
  const tried = {
    ...OWNER,
    code: "tried",
    tier: "tried",
    trial_days: 7,
    paypal_plan_id: undefined,
  };
  await shop.bursar.master.create(`${ADMIN}/plans`, tried);
  assert.deepEqual(
    [await shop.charges(1, "ada", "two"), await shop.buy("bo", "two")],
    [["3.50"], "3.50"],
  );

  for (const player of ["ada", "bo"]) {
    const trial = shop.subscriptionAt(await shop.checkout(player, "paypal", tried));
    await shop.paypalHook.send(trial.created(), trial.activate(), ...trial.bill());
    assert.deepEqual([trial.sales, (await shop.entitlement(player)).tier], [[], "tried"], player);
  }
});

test("prepaid, its later periods come by themselves, and it works at Zaprite and on items", async (t) => {
  const shop = await start(t);
  const id = await shop.coupon("spring", { periods: 3, max_redemptions: 4, max_per_player: 1 });
  const paid = [
    await shop.buy("ada", "spring"),
    await shop.buy("ada"),
    await shop.buy("ada", "spring"),
    await shop.buy("ada"),
  ];
  assert.deepEqual(
    [paid, await shop.paidThroughOf("ada")],
    [["3.50", "3.50", "3.50", "5.00"], "2026-07-10"],
  );
  expectInvalid(await shop.attempt("ada", "spring"), "coupon");

  const atZaprite = await shop.begin("bo", "spring", { provider: "zaprite" });
  assert.equal(shop.zaprite.orders.get(atZaprite.reference)?.amount, 350);
  await shop.zapriteHook.send(shop.zaprite.change(atZaprite.reference, "COMPLETE"));
  const hat = await shop.begin("cy", "spring", { provider: "paypal", plan: HAT.code });
  await shop.paypalHook.send(must(shop.paypal.api.commerce.orders.get(hat.reference)).approve());
  // No webhook comes of this one.
  shop.invoiceAt(await shop.begin("di", "spring")).settle();
  await wait(shop.bursar, 5 * MINUTE);
  assert.deepEqual(
    [await shop.paidThroughOf("bo"), await shop.paidThroughOf("di"), await shop.held()],
    ["2026-04-10", "2026-04-10", []],
  );
  assert.deepEqual(
    [await shop.bought("cy"), (await shop.detail(id)).redeemed],
    [["item 03-10 12-31"], 4],
  );
  assert.deepEqual((await shop.begin("cy", undefined, { plan: HAT.code })).price, HAT.price);

  await shop.admin(`coupons/${id}/revoke`);
  assert.equal(await shop.buy("bo"), "3.50");
  const [redemption] = await shop.bursar.master.list<{ id: string }>(
    `${ADMIN}/coupon-redemptions`,
    { player: "di" },
  );
  await shop.admin(`coupon-redemptions/${must(redemption).id}/take-back`);
  assert.equal(await shop.buy("di"), "5.00");
});

test("fifty checkouts at once keep to the limits; an abandoned one gives its use back, and is honoured if paid", async (t) => {
  const shop = await start(t);
  const id = await shop.coupon("few", { max_redemptions: 3 });
  const answers = await Promise.all(
    Array.from({ length: 50 }, (_, n) => shop.attempt(`p${n}`, "few")),
  );
  const given = answers
    .filter(({ status }) => status === 201)
    .map(({ body }) => body as Checkout & { player: string });
  assert.deepEqual([given.length, answers.filter(({ status }) => status === 422).length], [3, 47]);
  const [prompt, late] = [must(given[0]), must(given[1])];
  assert.equal(
    (await shop.begin(prompt.player, "few")).id,
    prompt.id,
    "trying again should give the same page",
  );
  await shop.btcpayHook.send(shop.invoiceAt(prompt).settle());

  shop.bursar.clock.advance(30 * MINUTE);
  assert.deepEqual([await shop.buy("a", "few"), await shop.buy("b", "few")], ["3.50", "3.50"]);
  expectInvalid(await shop.attempt("c", "few"), "coupon");
  await shop.btcpayHook.send(shop.invoiceAt(late).settle());
  assert.deepEqual(
    [(await shop.entitlement(late.player)).active, (await shop.detail(id)).redeemed],
    [true, 4],
  );

  await shop.coupon("each", { periods: 2, max_per_player: 1 });
  const discounted = async (coupon?: string) => {
    const tries = Array.from({ length: 6 }, (_, n) =>
      shop.attempt("greedy", coupon, { return_url: `${RETURN_URL}/${n}` }),
    );
    return (await Promise.all(tries)).filter(
      ({ status, body }) => status === 201 && body.price.amount === "3.50",
    );
  };
  const first = await discounted("each");
  await shop.btcpayHook.send(shop.invoiceAt(must(first[0]).body).settle());
  assert.deepEqual([first.length, (await discounted()).length], [1, 1]);
});

test("a merge brings a player's later periods along, and their uses", async (t) => {
  const shop = await start(t);
  await shop.coupon("two", { periods: 2, max_per_player: 1 });
  await shop.buy("old", "two");
  await shop.prepay("ada");
  await shop.admin("players/old/merge", { into: "ada" });
  assert.deepEqual([await shop.buy("ada"), await shop.buy("ada")], ["3.50", "5.00"]);
  expectInvalid(await shop.attempt("ada", "two"), "coupon");
});

test("a sale needs no code, and the payer is charged the quote or nothing", async (t) => {
  const shop = await start(t);
  const { bursar, app } = shop;
  await shop.coupon(undefined, {
    percent_off: 20,
    plans: [CITIZEN.code],
    ends_at: noon("2026-03-11"),
  });
  const quote = async (plan = CITIZEN.code) =>
    expectStatus(await app.post<Checkout>(`${API}/quotes`, { player: "ada", plan }), 200).price;
  const expected_price = await quote();
  assert.deepEqual([expected_price, await quote(OWNER.code)], [usd("4.00"), OWNER.price]);
  assert.equal(await shop.buy("ada", undefined, { expected_price }), "4.00");

  await shop.coupon("half", { percent_off: 50 });
  await configure(bursar.master, { feature_policy: { promotions: false } });
  assert.deepEqual(await quote(), CITIZEN.price);
  expectError(await shop.attempt("ada", "half"), 403, "switched_off");
  await configure(bursar.master, { feature_policy: { promotions: true } });
  bursar.clock.advance(DAY);
  assert.match(
    expectError(await shop.attempt("ada", undefined, { expected_price }), 409, "conflict").message,
    /now 5.00 USD/,
  );

  // An invoice that no checkout made gets no discount by naming the amount.
  await shop.btcpayHook.send(
    shop.btcpay
      .createInvoice({ price: usd("2.50"), metadata: { player: "eve", plan: CITIZEN.code } })
      .settle(),
  );
  assert.equal((await shop.entitlement("eve")).active, false);
});

test("all wrong codes look alike and are limited, and a new coupon is checked", async (t) => {
  const shop = await start(t);
  const { master } = shop.bursar;
  await shop.buy("ada");
  await shop.coupon("first", { first_purchase_only: true });
  await shop.coupon("owners", { plans: [OWNER.code] });
  await shop.coupon("later", { starts_at: noon("2026-04-01") });
  await shop.coupon("euros", {
    percent_off: undefined,
    amount_off: { amount: "1.00", currency: "EUR" },
  });
  await shop.admin(`coupons/${await shop.coupon("gone")}/revoke`);
  await shop.coupon("good");
  const refusals = new Set<string>();
  for (const code of [
    "first",
    "owners",
    "later",
    "euros",
    "gone",
    "unknown",
    "é",
    "%",
    "' OR 1 --",
    "x".repeat(100),
  ]) {
    refusals.add(
      JSON.stringify({
        ...expectError(await shop.attempt("ada", code), 422, "invalid_fields"),
        request_id: "",
      }),
    );
  }
  assert.equal(refusals.size, 1);
  expectError(await shop.attempt("ada", "good"), 429, "rate_limited");
  expectError(
    await shop.app.post(`${API}/quotes`, { player: "ada", plan: CITIZEN.code, coupon: "good" }),
    429,
    "rate_limited",
  );
  assert.deepEqual([await shop.buy("ada"), await shop.buy("new", "first")], ["5.00", "3.50"]);

  const wrong: [string, object][] = [
    ["percent_off", { percent_off: 100 }],
    ["percent_off", { percent_off: 12.5 }],
    ["percent_off", { amount_off: usd("1.00") }],
    ["periods", { periods: 2, for_ever: true }],
    ["plans", { plans: ["none"] }],
    ["plans", { percent_off: undefined, amount_off: usd("5.00"), plans: [CITIZEN.code] }],
    ["ends_at", { ends_at: noon("2026-03-09") }],
    ["code", { code: "two words" }],
  ];
  for (const [field, fields] of wrong)
    expectInvalid(
      await master.post(`${ADMIN}/coupons`, { code: "fresh", percent_off: 5, ...fields }),
      field,
    );
  expectError(
    await master.post(`${ADMIN}/coupons`, { code: "GOOD", percent_off: 5 }),
    409,
    "already_exists",
  );
});
