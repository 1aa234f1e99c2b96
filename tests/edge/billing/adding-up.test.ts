/** Time at one tier adds up, from every source. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { game } from "../../harness/game.ts";
import { noon } from "../../harness/index.ts";
import { Listener } from "../../harness/listener.ts";
import { CHECKOUTS, must, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, OWNER } from "../../harness/shop.ts";
import { DAY, HOUR, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";
import { startCounter } from "./counter.ts";

type Counter = Awaited<ReturnType<typeof startCounter>>;

async function regionsOf({ bursar }: Counter): Promise<string[]> {
  await bursar.settle();
  const regions = await bursar.master.list<{ owner: string; lapses_at: string }>(
    `${ADMIN}/regions`,
  );
  return regions.map((it) => `${it.owner} ${it.lapses_at.slice(0, 10)}`).reverse();
}

function grant({ bursar }: Counter, player: string, until: string) {
  return bursar.master.create(`${ADMIN}/grants`, {
    player,
    plan: CITIZEN.code,
    until,
    reason: "A prize.",
  });
}

for (const plan of [CITIZEN, OWNER]) {
  const regions = (...expected: string[]) => (plan === OWNER ? expected : []);

  test(`${plan.tier}: subscribing again is first charged when the paid time ends`, async (t) => {
    const shop = await startCounter(t);
    const { bursar, paypalHook } = shop;
    await paypalHook.send((await shop.signUp("ada", plan)).cancel());
    bursar.clock.advance(DAY);
    const again = await shop.signUp("ada", plan);
    assert.deepEqual([again.startTime.toISOString(), again.sales], [noon("2026-04-10"), []]);
    const [checkout] = await bursar.master.list<{ status: string }>(CHECKOUTS);
    assert.equal(checkout?.status, "completed");
    const waiting = await shop.subscriptionOf("ada");
    assert.deepEqual([waiting.status, waiting.first_payment_at], ["pending", noon("2026-04-10")]);

    bursar.clock.set("2026-04-10T12:30:00Z");
    assert.equal((await shop.entitlement("ada")).active, true);
    await shop.billNext(again);
    assert.deepEqual(await shop.bought("ada"), ["cycle 03-10 04-10", "cycle 04-10 05-10"]);
    assert.deepEqual(await regionsOf(shop), regions("ada 2026-05-17"));
  });

  test(`${plan.tier}: one that was made elsewhere and charged at once adds its month`, async (t) => {
    const shop = await startCounter(t);
    await shop.paypalHook.send((await shop.subscribed("ada", plan)).subscription.cancel());
    shop.bursar.clock.advance(DAY);
    const { sale } = await shop.subscribed("ada", plan);
    assert.equal(await shop.paidThroughOf("ada"), "2026-05-10");

    await shop.paypalHook.send(sale.refund());
    assert.equal(await shop.paidThroughOf("ada"), "2026-04-10");
    assert.deepEqual(await regionsOf(shop), regions("ada 2026-04-10"));
  });

  test(`${plan.tier}: what is prepaid after a merge adds to what came with it`, async (t) => {
    const shop = await startCounter(t);
    await shop.prepay("old", plan);
    await shop.prepay("old", plan);
    await shop.bursar.settle();
    await shop.admin("players/old/merge", { into: await game(shop.bursar.master).player("new") });
    await shop.prepay("new", plan);
    assert.equal(await shop.paidThroughOf("new"), "2026-06-10");
    assert.deepEqual(await regionsOf(shop), regions("new 2026-06-10"));
  });

  test(`${plan.tier}: so does what is prepaid after a transfer, and after a change of plan`, async (t) => {
    const shop = await startCounter(t);
    await shop.prepay("ada", await shop.plan("other"));
    await shop.admin(`subscriptions/${(await shop.subscriptionOf("ada")).id}/plan`, {
      plan: plan.code,
    });
    await shop.prepay("ada", plan);
    assert.equal(await shop.paidThroughOf("ada"), "2026-05-10");

    const subscriptions = (await shop.entitlement("ada")).subscriptions.map(({ id }) => id);
    await shop.admin("players/ada/transfer", {
      to: await game(shop.bursar.master).player("bo"),
      subscriptions,
    });
    await shop.prepay("bo", plan);
    assert.equal(await shop.paidThroughOf("bo"), "2026-06-10");
    assert.deepEqual(await regionsOf(shop), regions("bo 2026-06-10"));
  });
}

test("a region that is given away with six months has seven when its new owner pays", async (t) => {
  const shop = await startCounter(t);
  for (let month = 0; month < 6; month += 1) await shop.prepay("ada", OWNER);
  await shop.bursar.settle();
  const { player, regions } = game(shop.bursar.master);
  await shop.admin(`regions/${must((await regions())[0]).id}/transfer`, { to: await player("bo") });
  shop.bursar.clock.advance(10 * DAY);
  await shop.prepay("bo", OWNER);
  await wait(shop.bursar, MINUTE);
  assert.deepEqual(await regionsOf(shop), ["bo 2026-10-10"]);
});

test("a payment follows a grant, and the timeline shows which gave which days", async (t) => {
  const shop = await startCounter(t);
  await grant(shop, "ada", noon("2026-04-10"));
  const invoice = await shop.prepay("ada");
  const { reference } = await shop.checkout("ada", "zaprite");
  await shop.zapriteHook.send(shop.zaprite.change(reference, "PAID"));

  type Item = {
    source: string;
    starts_at: string;
    ends_at: string;
    payment: { reference: string } | null;
  };
  const items = await shop.bursar.master.read<{ items: Item[] }>(`${ADMIN}/players/ada/timeline`);
  assert.deepEqual(
    items.items.map((it) => [it.source, it.starts_at, it.ends_at, it.payment?.reference]),
    [
      ["payment", noon("2026-05-10"), noon("2026-06-10"), reference],
      ["payment", noon("2026-04-10"), noon("2026-05-10"), invoice.id],
      ["grant", noon("2026-03-10"), noon("2026-04-10"), undefined],
    ],
  );
});

for (const kind of ["prepaid", "recurring"]) {
  test(`a ${kind} month that is moved to a player who has one makes two`, async (t) => {
    const shop = await startCounter(t);
    await (kind === "prepaid" ? shop.prepay("ada") : shop.subscribed("ada"));
    await shop.prepay("bo");
    await shop.admin("players/ada/transfer", {
      to: "bo",
      subscriptions: [(await shop.subscriptionOf("ada")).id],
    });
    assert.equal(await shop.paidThroughOf("bo"), "2026-05-10");
    assert.equal((await shop.entitlement("ada")).active, false);
  });
}

test("an invoice that settles after a transfer buys its payer a month", async (t) => {
  const shop = await startCounter(t);
  await shop.prepay("ada");
  const open = shop.invoice("ada");
  shop.bursar.clock.advance(5 * MINUTE);
  const subscriptions = [(await shop.subscriptionOf("ada")).id];
  await shop.admin("players/ada/transfer", {
    to: await game(shop.bursar.master).player("bo"),
    subscriptions,
  });
  await shop.btcpayHook.send(open.settle());
  assert.equal((await shop.entitlement("ada")).paid_through, "2026-04-10T12:05:00.000Z");
  assert.equal((await shop.entitlement("bo")).paid_through, noon("2026-04-10"));
});

test("time starts when the payment is confirmed, and a day pass when that is heard", async (t) => {
  const shop = await startCounter(t);
  const pass = await shop.plan("pass", { every: [1, "DAY"] }, { period: "day" });
  const [told, lost, month] = [
    shop.invoice("told", pass),
    shop.invoice("lost", pass),
    shop.invoice("month"),
  ];
  shop.bursar.clock.advance(20 * HOUR);
  await shop.btcpayHook.send(told.settle(), month.settle());
  lost.settle();
  await wait(shop.bursar, 2 * HOUR);

  const ends = ["told", "lost", "month"].map(
    async (it) => (await shop.entitlement(it)).access_until,
  );
  assert.deepEqual(await Promise.all(ends), [
    "2026-03-12T08:00:00.000Z",
    "2026-03-12T10:00:00.000Z",
    "2026-04-11T08:00:00.000Z",
  ]);
});

test("a player has one trial of a product, and later checkouts charge at once", async (t) => {
  const shop = await startCounter(t);
  const { bursar, paypalHook, paypal } = shop;
  const trials = [{ every: [14, "DAY"] as [number, "DAY"] }];
  const fields = { trial_days: 14, tier: "club" };
  const monthly = await shop.plan("club", { trials }, fields);
  const dearer = await shop.plan(
    "club_plus",
    { trials },
    { ...fields, tier: "plus", price: usd("9.00") },
  );
  await paypalHook.send((await shop.signUp("ada", monthly)).cancel());
  bursar.clock.advance(13 * DAY);

  const elsewhere = shop.subscribe("ada", monthly);
  await paypalHook.send(elsewhere.activate(), elsewhere.cancel());
  assert.equal((await shop.entitlement("ada")).access_until, noon("2026-03-24"));

  const before = paypal.api.commerce.plans.size;
  for (const plan of [monthly, dearer, monthly])
    await paypalHook.send((await shop.signUp("ada", plan)).cancel());
  assert.equal(paypal.api.commerce.plans.size, before + 2);
  assert.deepEqual(await shop.bought("ada"), ["cycle 03-24 04-24", "cycle 03-23 04-23"]);
  assert.equal((await shop.planOf(monthly)).paypal_plan_id, monthly.paypal_plan_id);
  assert.deepEqual((await shop.signUp("bo", monthly)).sales, []);
});

for (const [period, unit] of [
  ["day", "DAY"],
  ["week", "WEEK"],
  ["month", "MONTH"],
] as const) {
  for (const hour of ["02:00", "08:30", "23:00"]) {
    test(`with the default grace, one who pays by the ${period} from ${hour} is never locked out`, async (t) => {
      const shop = await startCounter(t);
      const { bursar } = shop;
      const plan = await shop.plan("steady", { every: [1, unit] }, { period });
      bursar.clock.set(`2026-03-11T${hour}:00Z`);
      const subscription = await shop.signUp("ada", plan);
      const declines = { day: 0, week: 1, month: 2 }[period];
      for (const isDeclined of [false, ...Array<boolean>(declines).fill(true), false, false]) {
        const { access_until } = await shop.entitlement("ada");
        await shop.billNext(subscription, { isDeclined });
        assert.ok(Date.parse(must(access_until)) > bursar.clock.now().getTime());
      }
      const periods = (await shop.payments()).map(({ period }) => must(period)).reverse();
      assert.deepEqual(
        periods.slice(1).map((it) => it.starts_at),
        periods.slice(0, -1).map((it) => it.ends_at),
      );
      assert.equal(periods.length, 4);
    });
  }
}

test("plans that come to share a tier add up, and no reminder comes while more time follows", async (t) => {
  const shop = await startCounter(t);
  const { bursar } = shop;
  const other = await shop.plan("other");
  await shop.prepay("ada");
  await shop.prepay("ada", other);
  const edit = { method: "PATCH", body: JSON.stringify({ tier: CITIZEN.tier }) };
  expectStatus(await bursar.master.send(`${ADMIN}/plans/${other.id}`, edit), 200);
  await wait(bursar, MINUTE);
  assert.equal(await shop.paidThroughOf("ada"), "2026-05-10");

  const app = await Listener.add(bursar, "game.example.com", ["subscription.ending"]);
  await wait(bursar, 28 * DAY, 2);
  assert.deepEqual(await app.take(), []);
  await wait(bursar, 28 * DAY, 2);
  assert.equal((await app.take()).length, 1);
});
