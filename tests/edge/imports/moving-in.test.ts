/** Moving in from another shop: finding subscribers, their players, their past, and prepaid time. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { noon } from "../../harness/index.ts";
import { Listener } from "../../harness/listener.ts";
import { HAT, must, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import type { Payment } from "../../harness/types.ts";
import { addMonths, DAY, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import type { SubscriptionOptions } from "../../simulators/paypal/subscription.ts";
import { usd } from "../../simulators/wire.ts";
import { startCounter } from "../billing/counter.ts";
import { atRest, type Import, type ImportRow } from "./jobs.ts";

async function start(t: TestContext) {
  const shop = await startCounter(t);
  const { bursar, paypal } = shop;
  await shop.putOffReconciliation();
  const send = <T>(path: string, body: string) =>
    bursar.master.send<T>(`${ADMIN}/${path}`, { method: "POST", body });
  const begin = async (kind: string, file = "") =>
    expectStatus(await send<Import>(`imports?kind=${kind}`, file), 201).id;
  return {
    ...shop,
    send,
    begin,
    checked: async (kind: string, file?: string) => atRest(bursar, await begin(kind, file)),
    step: async ({ id }: Import, action: string, body = {}) => {
      expectStatus(await bursar.master.post(`${ADMIN}/imports/${id}/${action}`, body), 200);
      return atRest(bursar, id);
    },
    rowsOf: ({ id }: Import, filters?: Record<string, string>) =>
      bursar.master.list<ImportRow>(`${ADMIN}/imports/${id}/rows`, filters),
    /** Sold by the other shop, and paid once. Bursar hears nothing of it. */
    sold: (player: string | undefined, options: Partial<SubscriptionOptions> = {}) => {
      const subscription = paypal.subscribe({
        player,
        planId: CITIZEN.paypal_plan_id,
        price: CITIZEN.price,
        ...options,
      });
      subscription.activate();
      subscription.bill();
      return subscription;
    },
    setPatterns: (...patterns: string[]) =>
      shop.admin(`providers/${shop.paypalHook.id}/player-patterns`, { patterns }),
    players: async () =>
      (await bursar.db.query<{ id: string }>("SELECT id FROM players ORDER BY id")).map(
        ({ id }) => id,
      ),
  };
}

test("subscribers are found by the list and by Transaction Search, with their plans", async (t) => {
  const shop = await start(t);
  const { bursar, paypal } = shop;
  const { directory, commerce } = paypal.api;
  commerce.addPlan("P-OLD", usd("4.00"));
  const old = { planId: "P-OLD", price: usd("4.00") };
  for (let number = 0; number < 23; number += 1) {
    bursar.clock.advance(DAY / 2);
    shop.sold(`listed-${number}`);
  }
  directory.unlisted.add(shop.sold("other-app", old).id);
  shop.sold("cancelled", old).cancel();
  shop.sold("on-trial", { trialDays: 14 });
  directory.largestResult = 20;
  bursar.clock.advance(DAY);

  let found = await shop.checked("at_paypal");
  assert.deepEqual(
    [found.counts.rows, found.counts.ready, found.counts.errors, found.warnings],
    [26, 24, 2, []],
  );
  assert.deepEqual(
    found.plans.map(({ id, subscribers, charges, plan }) => [id, subscribers, charges, plan]),
    [
      [CITIZEN.paypal_plan_id, 24, "5.00 USD a month", CITIZEN.code],
      ["P-OLD", 2, "4.00 USD a month", null],
    ],
  );
  await shop.expectNoBilling();

  await shop.admin(`plans/${(await shop.planOf(CITIZEN)).id}/paypal-plans`, {
    paypal_plan_id: "P-OLD",
    reason: undefined,
  });
  found = await shop.step(await shop.step(found, "check"), "start");
  assert.deepEqual([found.status, found.counts.imported], ["done", 26]);
  assert.equal(await shop.paidThroughOf("cancelled"), "2026-04-22");

  directory.canSearch = false;
  const again = await shop.checked("at_paypal");
  assert.deepEqual([again.counts.rows, again.counts.unchanged], [24, 24]);
  assert.match(again.warnings.join(), /refused Transaction Search/);
});

test("a pattern finds the player in an import and in later events, and holds what does not fit", async (t) => {
  const shop = await start(t);
  const { bursar, paypalHook } = shop;
  const own = await shop.signUp("user:own|x");
  const [first, second] = [shop.sold("user:123|plan:gold"), shop.sold("318|4")];
  bursar.clock.advance(10 * DAY);
  const job = await shop.checked("subscriptions", `id\n${first.id}\n${second.id}`);
  assert.equal(job.counts.without_player, 2);
  const preview = (patterns: string) =>
    bursar.master.get(
      `${ADMIN}/imports/${job.id}/pattern-preview?patterns=${encodeURIComponent(patterns)}`,
    );
  expectInvalid(await preview("user:*"), "patterns");
  assert.deepEqual(expectStatus(await preview("user:{player}|*"), 200), {
    fitting: 1,
    not_fitting: 1,
    examples: [
      { custom_id: "user:123|plan:gold", player: "123" },
      { custom_id: "318|4", player: null },
    ],
  });

  await shop.setPatterns("user:{player}|*");
  await shop.step(await shop.step(job, "check"), "start");
  await shop.billNext(first);
  await paypalHook.send(...own.bill(), own.cancel(), ...second.bill());
  await wait(bursar, MINUTE, 2);
  assert.equal(await shop.paidThroughOf("123"), "2026-05-10");
  assert.deepEqual(await shop.verdicts({ status: "held" }), ["no_player"]);

  await shop.setPatterns("user:{player}|*", "{player}|*");
  await wait(bursar, MINUTE);
  assert.equal(await shop.paidThroughOf("318"), "2026-05-10");
  await shop.signUp("user:new|x");
  await paypalHook.send(shop.orderAt(await shop.checkout("plain", "paypal", HAT)).approve());
  await bursar.settle();
  await paypalHook.send(shop.paypalEvent("PAYMENT.CAPTURE.COMPLETED"));
  assert.deepEqual(await shop.verdicts({ status: "held" }), []);
  assert.deepEqual(await shop.players(), ["123", "318", "plain", "user:new|x", "user:own|x"]);
  assert.equal(await shop.paidThroughOf("user:own|x"), "2026-05-10");
});

test("one that renews before it is imported makes no player, and the file's player then has it for good", async (t) => {
  const shop = await start(t);
  const subscription = shop.sold("318|4");
  await shop.billNext(subscription);
  await wait(shop.bursar, MINUTE, 2);
  assert.deepEqual([await shop.verdicts(), await shop.players()], [["no_player"], []]);

  const job = await shop.checked("subscriptions", `subscription_id,player\n${subscription.id},318`);
  assert.deepEqual(
    (await shop.rowsOf(job)).map((it) => [it.player, it.overrides]),
    [["318", "318|4"]],
  );
  await shop.step(job, "start");
  await shop.billNext(subscription);
  await shop.paypalHook.send(subscription.cancel());
  assert.deepEqual(
    [await shop.paidThroughOf("318"), await shop.players()],
    ["2026-06-10", ["318"]],
  );
  assert.deepEqual(await shop.verdicts({ status: "held" }), []);

  const other = await shop.checked(
    "subscriptions",
    `subscription_id,player\n${subscription.id},319`,
  );
  assert.match((await shop.rowsOf(other))[0]?.error ?? "", /belongs to the player 318/);
});

test("those with no player are matched by e-mail once that is confirmed, or named by hand", async (t) => {
  const shop = await start(t);
  for (const [id, email] of [
    ["ada", "ada@example.com"],
    ["twin-1", "twins@example.com"],
    ["twin-2", "twins@example.com"],
  ]) {
    await shop.bursar.master.create(`${ADMIN}/players`, { id, email });
  }
  const ids = ["Ada@Example.com", "twins@example.com"].map(
    (payerEmail) => shop.sold(undefined, { payerEmail }).id,
  );
  let job = await shop.checked("subscriptions", JSON.stringify(ids));
  assert.deepEqual(
    (await shop.rowsOf(job, { needs: "player" })).map((it) => it.suggested_player),
    ["ada", null],
  );
  assert.equal(job.counts.ready, 0);

  const path = `${ADMIN}/imports/${job.id}/players`;
  expectInvalid(await shop.bursar.master.post(path, { rows: [{ row: 9, player: "ada" }] }), "rows");
  job = await shop.step(job, "players", {
    accept_suggestions: true,
    rows: [{ row: 2, player: "twin-2" }],
  });
  await shop.step(job, "start");
  assert.deepEqual(await Promise.all(["ada", "twin-1", "twin-2"].map(shop.paidThroughOf)), [
    "2026-04-10",
    undefined,
    "2026-04-10",
  ]);
});

test("past payments count by the plan of their time, and a disagreement with PayPal is shown", async (t) => {
  const shop = await start(t);
  const { bursar, paypal } = shop;
  const yearly = await shop.plan(
    "yearly",
    { every: [1, "YEAR"] },
    { price: usd("50.00"), period: "year", tier: CITIZEN.tier },
  );
  const change = {
    planId: yearly.paypal_plan_id,
    price: yearly.price,
    plan: paypal.api.commerce.plans.get(yearly.paypal_plan_id),
  };
  const [billed, behind] = [shop.sold("billed"), shop.sold("behind")];
  let waiting;
  for (const day of ["2026-04-10", "2026-05-10", "2026-06-10"]) {
    bursar.clock.set(noon(day));
    if (day === "2026-06-10") {
      billed.revise(change);
      (waiting = shop.sold("waiting")).revise(change);
    }
    billed.bill();
    behind.bill({ isDeclined: day === "2026-06-10" });
  }
  const job = await shop.checked(
    "subscriptions",
    JSON.stringify([billed.id, must(waiting).id, behind.id]),
  );
  const rows = await shop.rowsOf(await shop.step(job, "start"));
  assert.deepEqual(
    rows.map((it) => it.paid_through),
    ["2027-06-10", "2026-07-10", "2026-06-10"].map(noon),
  );
  assert.deepEqual(await shop.bought("billed"), [
    "cycle 03-10 04-10",
    "cycle 04-10 05-10",
    "cycle 05-10 06-10",
    "cycle 06-10 06-10",
  ]);
  assert.deepEqual(
    rows.map((it) => it.warning?.slice(0, 71)),
    [
      undefined,
      undefined,
      "PayPal next bills on 2026-07-10, but its payments last only to 2026-06-",
    ],
  );
});

test("history sends one entitlement for each player, and is listed and exported by date", async (t) => {
  const shop = await start(t);
  const { bursar } = shop;
  const subscriptions = ["ada", "bo", "loud"].map((player) => shop.sold(player));
  for (let month = 1; month < 12; month += 1) {
    bursar.clock.set(addMonths(new Date(noon("2026-03-10")), month).toISOString());
    for (const it of subscriptions) it.bill();
  }
  bursar.clock.advance(DAY);
  await shop.prepay("newcomer");
  const app = await Listener.add(bursar, "game.example.com");
  const [ada, bo, loud] = subscriptions.map(({ id }) => id);
  expectStatus(await shop.send("subscription-imports", JSON.stringify([ada])), 200);
  await shop.step(await shop.checked("subscriptions", JSON.stringify([bo])), "start");
  assert.deepEqual(
    (await app.take()).map((it) => `${it.type} ${it.subject}`),
    ["entitlement.changed player:ada", "entitlement.changed player:bo"],
  );
  await shop.step(await shop.checked("subscriptions", JSON.stringify([loud])), "start", {
    announce_payments: true,
  });
  await wait(bursar, MINUTE, 2);
  assert.equal((await app.take()).filter(({ type }) => type === "payment.changed").length, 12);

  const listed = (await bursar.master.list<Payment>(`${ADMIN}/payments`, { limit: "5" })).map(
    (it) => it.paid_at,
  );
  assert.deepEqual([listed.length, listed], [37, listed.toSorted().reverse()]);
  const { text } = await bursar.master.get(`${ADMIN}/payment-export`);
  assert.deepEqual(text.match(/\d{4}-[^"]+Z/g), listed.toSorted());
});

test("a new buyer's entitlement reaches the app before an import's backlog", async (t) => {
  const shop = await start(t);
  const { bursar } = shop;
  const app = await Listener.add(bursar, "game.example.com", ["entitlement.changed"]);
  const ids = Array.from({ length: 70 }, (_, n) => shop.sold(`old-${n}`).id);
  const job = await shop.checked("subscriptions", JSON.stringify(ids));
  app.status = 503;
  await shop.step(job, "start");
  await app.take();

  app.status = 200;
  bursar.clock.advance(10 * MINUTE);
  await shop.prepay("newcomer");
  const subjects = (await app.take()).map((it) => it.subject);
  assert.deepEqual([subjects[0], new Set(subjects).size], ["player:newcomer", 71]);
});

test("prepaid time adds up, is reminded of, and its failed rows come back as a file", async (t) => {
  const shop = await start(t);
  const { bursar } = shop;
  await shop.prepay("ada");
  const app = await Listener.add(bursar, "game.example.com", ["subscription.ending"]);
  const file = `player;plan;paid through\nada;${CITIZEN.code};10.04.2026\n007;gone;30.03.2026\nold;${CITIZEN.code};01.01.2026\n=1+1;${CITIZEN.code};soon`;
  const job = await shop.step(await shop.checked("prepaid", file), "start");
  assert.deepEqual(
    (await shop.rowsOf(job)).map((it) => it.outcome),
    ["imported", "error", "unchanged", "error"],
  );
  assert.equal((await shop.entitlement("ada")).paid_through, "2026-05-10T23:59:59.000Z");
  assert.equal((await shop.checked("prepaid", file)).counts.ready, 0);
  expectError(await bursar.master.post(`${ADMIN}/imports/${job.id}/start`, {}), 409, "conflict");

  const { text } = await bursar.master.get(`${ADMIN}/imports/${job.id}/failed-rows`);
  assert.match(text, /"'007","gone","'30.03.2026","No plan has the code gone.","3"\r\n"'=1\+1"/);
  await shop.step(await shop.checked("prepaid", text.replace('"gone"', CITIZEN.code)), "start");
  assert.equal(await shop.paidThroughOf("007"), "2026-03-30");
  await wait(bursar, 14 * DAY);
  assert.deepEqual(
    (await app.take()).map(({ data }) => data.player),
    ["007"],
  );
});

test("with nobody watching, the cron does it in slices, and waits out an outage", async (t) => {
  const shop = await start(t);
  const { bursar } = shop;
  const id = await shop.begin(
    "subscriptions",
    JSON.stringify(Array.from({ length: 100 }, (_, n) => shop.sold(`p${n}`).id)),
  );
  const progress = async () => {
    const [it] = await bursar.master.list<Import>(`${ADMIN}/imports`);
    return [it?.status, it?.counts.waiting, it?.counts.errors];
  };
  const recover = bursar.network.intercept(/billing\/subscriptions/, faults.status(503));
  await wait(bursar, MINUTE, 2);
  assert.deepEqual(await progress(), ["checking", 100, 0]);
  recover();
  await wait(bursar, MINUTE);
  assert.deepEqual(await progress(), ["checking", 20, 0]);
  expectError(await bursar.master.post(`${ADMIN}/imports/${id}/start`, {}), 409, "conflict");
  await wait(bursar, MINUTE);

  expectStatus(await bursar.master.post(`${ADMIN}/imports/${id}/start`, {}), 200);
  bursar.network.calls.length = 0;
  const { roundTrips } = await bursar.db.measure(() => wait(bursar, MINUTE));
  t.diagnostic(`one run: ${roundTrips} round trips to D1, ${bursar.network.calls.length} calls`);
  assert.ok(roundTrips + bursar.network.calls.length < 600);
  await wait(bursar, MINUTE);
  assert.deepEqual([await progress(), (await shop.players()).length], [["done", 0, 0], 100]);

  await wait(bursar, 31 * DAY);
  assert.deepEqual(
    [await bursar.db.count("imports"), await bursar.db.count("import_rows")],
    [0, 0],
  );
});

test("an Activity download of some megabytes gives a row for each of 10,000 subscribers", async (t) => {
  const shop = await start(t);
  const filler = ',"Zahlung für ein Abonnement"'.repeat(8);
  const line = (_: unknown, n: number) =>
    `"10.03.2026","I-${String(n % 10_000).padStart(12, "A")}"${filler}`;
  const file = [
    '"Datum","Zugehöriger Transaktionscode"',
    ...Array.from({ length: 12_000 }, line),
  ].join("\r\n");
  assert.ok(file.length > 2 << 20);
  const job = expectStatus(await shop.send<Import>("imports?kind=subscriptions", file), 201);
  assert.deepEqual([job.counts.rows, await shop.bursar.db.count("import_rows")], [10_000, 10_000]);
  assert.match(job.warnings.join(), /renewals: 2000/);
});

test("the dry run of a file of players shows how it would change those who are here", async (t) => {
  const shop = await start(t);
  await shop.bursar.master.create(`${ADMIN}/players`, {
    id: "ada",
    name: "Ada",
    email: "ada@example.com",
  });
  type Report = { rows: { outcome: string; changes: object }[] };
  const answer = await shop.send<Report>(
    "player-imports?dry_run=true",
    "id,name,email\nada,Grace,grace@example.com",
  );
  assert.deepEqual(
    expectStatus(answer, 200).rows.map((it) => [it.outcome, it.changes]),
    [
      [
        "updated",
        {
          name: { before: "Ada", after: "Grace" },
          email: { before: "ada@example.com", after: "grace@example.com" },
        },
      ],
    ],
  );
});
