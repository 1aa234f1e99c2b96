/** Gift codes, and grants of a length. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { Bursar } from "bursar-sdk";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { bindingTo } from "../../harness/binding.ts";
import { API, configure } from "../../harness/game.ts";
import { noon } from "../../harness/index.ts";
import { Listener } from "../../harness/listener.ts";
import { HAT, keyed, must } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, PRODUCT } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { startCounter } from "../billing/counter.ts";

interface Gift {
  id: string;
  status: string;
  player: string | null;
  ends_at?: string;
}

async function start(t: TestContext) {
  const shop = await startCounter(t);
  const { master } = shop.bursar;
  const { api, token } = await keyed(shop.bursar, "app");
  const issue = (fields: object = {}) =>
    master.create<{ id: string; codes: string[] }>(`${ADMIN}/gift-codes`, {
      plan: CITIZEN.code,
      days: 10,
      count: 1,
      ...fields,
    });
  return {
    ...shop,
    app: api,
    token,
    issue,
    code: async (fields?: object) => must((await issue(fields)).codes[0]),
    redeem: (player: string, code: string, caller = api) =>
      caller.post<Gift>(`${API}/players/${player}/redemptions`, { code }),
    gifts: (filters: Record<string, string>) => master.list<Gift>(`${ADMIN}/gift-codes`, filters),
  };
}

test("a gift follows paid time, moves up after a refund, and can be taken back", async (t) => {
  const shop = await start(t);
  const { bursar, paidThroughOf } = shop;
  const listener = await Listener.add(bursar, "game.example.com", ["gift.changed"]);
  const subscription = await shop.signUp("ada");
  const sdk = new Bursar({ key: shop.token, binding: bindingTo(bursar.anonymous) });
  const gift = await sdk.redeem("ada", (await shop.code()).toLowerCase().replaceAll("-", " "));
  assert.deepEqual([gift.ends_at, await paidThroughOf("ada")], [noon("2026-04-20"), "2026-04-20"]);
  const { text } = await bursar.master.get(`${ADMIN}/players/ada/timeline`);
  assert.match(text, /"source":"gift","starts_at":"2026-04-10/);

  await shop.billNext(subscription);
  assert.equal(await paidThroughOf("ada"), "2026-05-20");
  await shop.paypalHook.send(must(subscription.sales[1]).refund());
  assert.equal(await paidThroughOf("ada"), "2026-04-20");
  await shop.prepay("bo");
  const second = expectStatus(await shop.redeem("bo", await shop.code()), 201);
  await shop.prepay("bo");
  assert.equal(await paidThroughOf("bo"), "2026-06-20");
  await shop.admin(`gift-codes/${second.id}/take-back`);
  assert.equal(await paidThroughOf("bo"), "2026-06-10");
  expectError(
    await bursar.master.post(`${ADMIN}/gift-codes/${second.id}/take-back`),
    409,
    "conflict",
  );
  assert.deepEqual(
    (await listener.take()).map(({ data }) => [data.player, data.status]),
    [
      ["ada", "redeemed"],
      ["bo", "redeemed"],
      ["bo", "taken_back"],
    ],
  );
});

test("a grant of days adds up too, and both go with a merge and put off a first payment", async (t) => {
  const shop = await start(t);
  const { master } = shop.bursar;
  const grant = { player: "ada", plan: CITIZEN.code, days: 5, reason: "An outage." };
  await shop.prepay("ada");
  await master.create(`${ADMIN}/grants`, grant);
  expectInvalid(
    await master.post(`${ADMIN}/grants`, { ...grant, until: noon("2027-01-01") }),
    "days",
  );
  expectStatus(await shop.redeem("new", await shop.code()), 201);
  assert.deepEqual(
    [await shop.paidThroughOf("ada"), await shop.paidThroughOf("new")],
    ["2026-04-15", "2026-03-20"],
  );
  await shop.admin("players/new/merge", { into: "ada" });
  assert.equal(await shop.paidThroughOf("ada"), "2026-04-25");
  assert.deepEqual((await shop.signUp("ada")).startTime, new Date(noon("2026-04-25")));
});

test("fifty redemptions at once use a code once, and a repeat of the winner's gives no more", async (t) => {
  const shop = await start(t);
  const {
    codes: [first = "", second = ""],
  } = await shop.issue({ count: 2 });
  const players = Array.from({ length: 50 }, (_, n) => `p${n}`);
  const answers = await Promise.all(players.map((player) => shop.redeem(player, first)));
  assert.deepEqual(answers.map(({ status }) => status).sort(), [
    201,
    ...players.slice(1).map(() => 422),
  ]);
  assert.equal(await shop.bursar.db.count("subscriptions"), 1);

  const repeating = shop.app.with({ "idempotency-key": "once" });
  const [one, other] = await Promise.all([1, 2].map(() => shop.redeem("ada", second, repeating)));
  assert.deepEqual(
    [one?.status, one?.body, await shop.paidThroughOf("ada")],
    [201, other?.body, "2026-03-20"],
  );
});

test("all wrong codes look alike, only they are limited, and no code is stored", async (t) => {
  const shop = await start(t);
  const { bursar, redeem } = shop;
  const { master } = bursar;
  const [used, expired, revoked, leaked] = [
    await shop.code(),
    await shop.code({ expires_at: noon("2026-03-11") }),
    await shop.code(),
    await shop.issue({ count: 2 }),
  ];
  expectStatus(await redeem("bo", used), 201);
  await shop.admin(
    `gift-codes/${must((await shop.gifts({ ending: revoked.slice(-4).toLowerCase() }))[0]).id}/revoke`,
  );
  await shop.admin(`gift-batches/${leaked.id}/revoke`);
  const { id } = await master.create<{ id: number }>(`${ADMIN}/brands`, {
    code: "tide",
    name: "Tide",
  });
  const nextDoor = master.with({ "x-brand-id": String(id) });
  await nextDoor.create(`${ADMIN}/products`, PRODUCT);
  await nextDoor.create(`${ADMIN}/plans`, { ...CITIZEN, paypal_plan_id: undefined });
  const theirs = await nextDoor.create<{ codes: string[] }>(`${ADMIN}/gift-codes`, {
    plan: CITIZEN.code,
    days: 1,
    count: 1,
  });
  bursar.clock.advance(DAY);

  const { codes: good } = await shop.issue({ count: 13 });
  for (const code of good.slice(1)) expectStatus(await redeem("ada", code), 201);
  const wrong = [
    used,
    expired,
    revoked,
    ...leaked.codes,
    ...theirs.codes,
    "AAAA-AAAA-AAAA-AAAA",
    "é",
    "' OR 1 --",
    "-",
  ];
  const refusals = new Set<string>();
  for (const code of wrong)
    refusals.add(
      JSON.stringify({
        ...expectError(await redeem("ada", code), 422, "invalid_fields"),
        request_id: "",
      }),
    );
  assert.equal(refusals.size, 1);
  expectError(await redeem("ada", must(good[0])), 429, "rate_limited");
  bursar.clock.advance(15 * MINUTE);
  expectStatus(await redeem("ada", must(good[0])), 201);

  const stored = JSON.stringify(await bursar.db.dump()) + (await bursar.logs());
  for (const code of [used, ...good])
    assert.ok(!stored.includes(code) && !stored.includes(code.replaceAll("-", "")));
});

test("the kill switch and a suspension leave a code unused, and a batch is checked", async (t) => {
  const shop = await start(t);
  const { master } = shop.bursar;
  const code = await shop.code();
  await shop.prepay("cheat");
  await shop.admin("players/cheat/suspend", { kind: "platform" });
  expectError(await shop.redeem("cheat", code), 409, "conflict");
  await configure(master, { feature_policy: { promotions: false } });
  expectError(await shop.redeem("ada", code), 403, "switched_off");
  await configure(master, { feature_policy: { promotions: true } });
  expectStatus(await shop.redeem("ada", code), 201);

  const batch = { plan: CITIZEN.code, days: 1, count: 1 };
  for (const wrong of [
    { plan: HAT.code },
    { plan: "none" },
    { days: 0 },
    { count: 1001 },
    { expires_at: noon("2026-03-09") },
  ]) {
    expectInvalid(
      await master.post(`${ADMIN}/gift-codes`, { ...batch, ...wrong }),
      must(Object.keys(wrong)[0]),
    );
  }
  expectError(await shop.app.post(`${ADMIN}/gift-codes`, batch), 403, "forbidden");
  assert.equal(new Set((await shop.issue({ count: 1000 })).codes).size, 1000);
});
