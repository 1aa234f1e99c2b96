/** Entitlements in a batch, in the order of change, and as a token. */

import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { test, type TestContext } from "node:test";

import { createLocalJWKSet, type JSONWebKeySet, jwtVerify } from "jose";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { usageOf } from "../../harness/database.ts";
import { Listener } from "../../harness/listener.ts";
import { HAT, keyed, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, OWNER } from "../../harness/shop.ts";
import type { Entitlement, Page } from "../../harness/types.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { startCounter } from "../billing/counter.ts";

const [BATCHES, LIST] = ["/api/v1/entitlement-batches", "/api/v1/entitlements"];

type Changes = Page<Entitlement> & { resume_cursor: string };

async function start(t: TestContext) {
  const shop = await startCounter(t);
  await shop.putOffReconciliation();
  const { token } = await keyed(shop.bursar, "app");
  const app = shop.bursar.anonymous.as(token);
  const batch = async (players: string[]) =>
    expectStatus(await app.post<{ items: Entitlement[] }>(BATCHES, { players }), 200).items;
  const grant = (player: string, plan: string, until?: string) =>
    shop.bursar.master.create(`${ADMIN}/grants`, { player, plan, until, reason: "A prize." });
  return { ...shop, app, batch, grant };
}

/** Gives the player `count` more subscriptions like their first, which no API would do as quickly. */
async function copySubscription(
  { bursar: { db } }: Awaited<ReturnType<typeof start>>,
  player: string,
  count: number,
) {
  const columns = await db.query<{ name: string }>(
    "SELECT name FROM pragma_table_info('subscriptions') WHERE name NOT IN ('seq', 'id', 'reference')",
  );
  const rest = columns.map(({ name }) => name).join();
  await db.query(
    `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?2)
     INSERT INTO subscriptions (id, reference, ${rest})
     SELECT 'sub_' || lower(hex(randomblob(12))), reference || i, ${rest}
     FROM n, (SELECT * FROM subscriptions WHERE player = ?1 ORDER BY seq LIMIT 1)`,
    player,
    count,
  );
}

test("a batch gives what single checks give, in the order asked, in one round trip", async (t) => {
  const shop = await start(t);
  const { bursar, app, batch } = shop;
  await bursar.master.create(`${ADMIN}/plans`, { ...HAT, code: "cape", features: ["cape"] });
  const subscription = shop.subscribe("subscriber", OWNER);
  await shop.paypalHook.send(subscription.activate(), subscription.charge().complete());
  await shop.prepay("lapsed");
  await shop.grant("collector", "cape");
  await shop.prepay("collector");
  await copySubscription(shop, "collector", 120);
  bursar.clock.advance(35 * DAY);
  for (const player of ["ü/😀 \"'", "banned", "deleted", "subscriber"])
    await shop.grant(player, CITIZEN.code, "2027-01-01T00:00:00Z");
  await shop.admin("players/banned/suspend", { kind: "platform", reason: "Cheating." });
  await shop.admin("players/deleted/delete", { reason: "Asked for." });

  const known = [
    "subscriber",
    "nobody",
    "lapsed",
    "collector",
    "ü/😀 \"'",
    "banned",
    "deleted",
    "subscriber",
  ];
  const items = await batch(known);
  assert.deepEqual(items, await Promise.all(known.map(shop.entitlement)));
  assert.deepEqual(
    items.map((it) => it.active),
    [true, false, false, false, true, false, false, true],
  );

  const players = [...known, ...Array.from({ length: 492 }, (_, n) => String(n).padEnd(127, "x"))];
  const answer = await app.post<{ items: Entitlement[] }>(BATCHES, { players });
  assert.deepEqual(
    expectStatus(answer, 200).items.map((it) => it.player),
    players,
  );
  assert.deepEqual([usageOf(answer).roundTrips, usageOf(answer).rowsWritten], [1, 0]);
  assert.equal(usageOf(await app.get(`${LIST}/subscriber`)).roundTrips, 1);

  const streamed = Readable.from([Buffer.from(JSON.stringify({ players: known }))]);
  assert.deepEqual((await app.send(BATCHES, { method: "POST", body: streamed })).body, { items });
  const marked = `\uFEFF${JSON.stringify({ players: known })}`;
  assert.deepEqual((await app.send(BATCHES, { method: "POST", body: marked })).body, { items });
  assert.deepEqual(await batch([]), []);
  expectInvalid(await app.post(BATCHES, { players: [...players, "one too many"] }), "players");
  expectInvalid(await app.post(BATCHES, { players: ["ada", ""] }), "players[1]");

  const stranger = await bursar.master
    .as(`bursar_key_${"0".repeat(64)}`)
    .post(BATCHES, { players });
  expectError(stranger, 401, "unauthenticated");
  assert.ok(
    usageOf(stranger).rowsRead < usageOf(answer).rowsRead / 2,
    "a made-up key had players read",
  );
});

test("a batch of collectors lists fewer of their items, and all else stays right", async (t) => {
  const shop = await start(t);
  await shop.bursar.master.create(`${ADMIN}/plans`, { ...HAT, code: "cape", features: ["cape"] });
  const players = Array.from({ length: 52 }, (_, n) => `collector-${n}`);
  for (const player of players) {
    await shop.grant(player, HAT.code);
    await copySubscription(shop, player, 100);
  }
  await shop.grant("collector-0", "cape");
  await shop.prepay("collector-0");
  const [first] = await shop.batch(players);
  assert.deepEqual(
    { ...first, subscriptions: [] },
    { ...(await shop.entitlement("collector-0")), subscriptions: [] },
  );
  assert.deepEqual([first?.active, first && first.subscriptions.length < 15], [true, true]);
});

test("the list has each player once, at their latest message's version, for longer than messages last", async (t) => {
  const shop = await start(t);
  const { bursar, app } = shop;
  const listener = await Listener.add(bursar, "game.example.com", ["entitlement.changed"]);
  const since = async (cursor: string) => {
    const page = await app.read<Changes>(`${LIST}?cursor=${cursor}`);
    return { ...page, seen: page.items.map((it) => `${it.player} ${String(it.active)}`) };
  };
  assert.deepEqual(await app.read(`${LIST}?cursor=`), {
    items: [],
    next_cursor: null,
    resume_cursor: "0",
  });
  await bursar.master.create(`${ADMIN}/players`, { id: "never-paid" });
  for (const player of ["ada", "bo", "cy", "ada"]) await shop.prepay(player);

  const listed = await app.list<Entitlement>(LIST, { limit: "2" });
  const latest = new Map(
    (await listener.take()).sort((a, b) => a.version - b.version).map((it) => [it.data.player, it]),
  );
  assert.deepEqual(
    listed.map((it) => it.player),
    ["bo", "cy", "ada"],
  );
  for (const it of listed)
    assert.deepEqual(
      [it.version, it],
      [latest.get(it.player)?.version, latest.get(it.player)?.data],
    );

  const before = (await since("")).resume_cursor;
  assert.deepEqual([(await since(before)).seen, (await since(before)).resume_cursor], [[], before]);
  await shop.admin("players/cy/suspend", { kind: "platform", reason: "Cheating." });
  assert.deepEqual((await since(before)).seen, ["cy false"]);
  await wait(bursar, 45 * DAY);
  await wait(bursar, 45 * DAY);
  await wait(bursar, 31 * DAY, 2);
  assert.equal(await bursar.db.count("messages WHERE type = 'entitlement.changed'"), 0);
  assert.deepEqual((await since(before)).seen.sort(), ["ada false", "bo false", "cy false"]);
  assert.equal((await since(before)).seen.at(-1), "ada false");
  expectInvalid(await app.get(`${LIST}?cursor=yesterday`), "cursor");
});

test("the upgrade gives a version to those whose messages have gone, and later changes follow it", async (t) => {
  const shop = await start(t);
  const { db } = shop.bursar;
  for (const player of ["old", "recent"]) await shop.prepay(player);
  const [old, recent] = await shop.batch(["old", "recent"]);
  await db.query("DELETE FROM messages WHERE subject = 'player:old'");
  await db.query("UPDATE players SET entitlement_version = 0");
  for (const start of [
    "UPDATE players SET entitlement_version = latest",
    "UPDATE players\nSET entitlement_version",
    "UPDATE sqlite_sequence",
  ])
    await db.backfill(start);
  await shop.prepay("next");
  const listed = await shop.app.list<Entitlement>(LIST);
  assert.deepEqual(
    listed.map((it) => it.player),
    ["recent", "old", "next"],
  );
  assert.equal(listed[0]?.version, recent?.version);
  assert.ok(Number(listed[1]?.version) > Number(old?.version));
});

test("a token is checked against the JWKS, opens nothing else, and never outlasts the access", async (t) => {
  const shop = await start(t);
  const { bursar, app } = shop;
  await shop.grant("ada", CITIZEN.code, "2026-03-10T12:20:00Z");
  const published = await bursar.anonymous.get<JSONWebKeySet>("/.well-known/jwks.json");
  assert.equal(published.headers.get("access-control-allow-origin"), "*");
  const issue = (player: string) =>
    app.read<{ token: string; expires_at: string }>(`${LIST}/${player}/token`);
  const verify = async ({ token }: { token: string }) => {
    const options = {
      issuer: "bursar",
      audience: "bursar:entitlement",
      currentDate: bursar.clock.now(),
    };
    return (await jwtVerify(token, createLocalJWKSet(published.body), options)).payload;
  };

  const first = await issue("ada");
  const { sub, brand_id, active, tier, version } = await verify(first);
  assert.deepEqual(
    [sub, brand_id, active, tier, version],
    ["ada", 1, true, CITIZEN.tier, (await shop.entitlement("ada")).version],
  );
  assert.equal(first.expires_at, "2026-03-10T12:15:00.000Z");
  expectError(await bursar.master.as(first.token).get(`${LIST}/ada`), 401, "unauthenticated");
  bursar.clock.advance(16 * MINUTE);
  await assert.rejects(verify(first), { code: "ERR_JWT_EXPIRED" });
  assert.equal((await issue("ada")).expires_at, "2026-03-10T12:20:00.000Z");

  await shop.admin("players/ada/suspend", { kind: "game", reason: "A private matter." });
  const suspended = await verify(await issue("ada"));
  assert.equal(suspended.suspension, "game");
  assert.doesNotMatch(JSON.stringify(suspended), /private matter/);
  assert.equal((await verify(await issue("nobody"))).active, false);
});
