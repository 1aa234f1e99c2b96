/** Suspension, reputation, password resets and deletion. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { type Api, expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { API, game } from "../../harness/game.ts";
import { FIRST_MONTH, noon, startShop } from "../../harness/index.ts";
import { Listener } from "../../harness/listener.ts";
import { only } from "../../harness/office.ts";
import { alertKinds, CHECKOUTS, keyed, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import type { AuditEntry } from "../../harness/types.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

const ADA = `${ADMIN}/players/ada`;

async function start(t: TestContext) {
  const shop = await startShop(t);
  await shop.btcpayHook.send(shop.invoice("ada").settle());
  await shop.putOffReconciliation();
  const history = () => shop.bursar.master.list<AuditEntry>(`${ADA}/history`);
  return { ...shop, ...game(shop.bursar.master), history };
}

test("a suspension shows in the entitlement, and the app hears of its start and its end", async (t) => {
  const { bursar, act, history } = await start(t);
  const app = await Listener.add(bursar, "game.example.com", ["entitlement.changed"]);
  const seen = (data: Record<string, unknown>) => [data.active, data.tier, data.suspension];
  const both = async () => {
    const told = seen(only(await app.take()).data);
    assert.deepEqual(seen(await bursar.master.read(`${API}/entitlements/ada`)), told);
    return told;
  };
  const suspension = { reason: "Cheating.", since: noon("2026-03-10"), until: null };

  await act("players/ada/suspend", { kind: "game", reason: "Cheating." });
  assert.deepEqual(await both(), [true, CITIZEN.tier, { ...suspension, kind: "game" }]);

  const until = noon("2026-03-12");
  await act("players/ada/suspend", { kind: "platform", reason: "Cheating.", until });
  assert.deepEqual(await both(), [false, "free", { ...suspension, kind: "platform", until }]);
  const checkout = { player: "ada", plan: CITIZEN.code, provider: "btcpay" };
  expectError(await bursar.master.post(CHECKOUTS, checkout), 409, "conflict");

  await wait(bursar, 2 * DAY);
  assert.deepEqual(await both(), [true, CITIZEN.tier, null]);
  assert.equal((await history())[0]?.action, "player.end_suspension");
  expectInvalid(
    await bursar.master.post(`${ADA}/suspend`, { kind: "game", reason: "Late.", until }),
    "until",
  );
});

test("reputation changes add up, even at once, and each is in the history with its note", async (t) => {
  const { bursar, history } = await start(t);
  const app = await Listener.add(bursar, "game.example.com", ["player.changed"]);
  const adjust = (change: number, faction?: string) =>
    bursar.master.post(`${ADA}/reputation`, { change, faction, note: `By ${change}.` });
  await bursar.db.race([() => adjust(5), () => adjust(7), () => adjust(-3, "pirates")]);

  const { data } = (await app.take()).sort((a, b) => b.version - a.version)[0] ?? assert.fail();
  assert.deepEqual([data.reputation, data.faction_reputation], [12, { pirates: -3 }]);
  assert.deepEqual((await history()).map(({ reason }) => reason).sort(), [
    "By -3.",
    "By 5.",
    "By 7.",
  ]);
  expectInvalid(await adjust(0), "change");
  expectInvalid(await adjust(2_147_483_647), "change");
});

test("a password reset is a signed command, and is refused if nothing would hear it", async (t) => {
  const { bursar, act, history } = await start(t);
  expectError(await bursar.master.post(`${ADA}/reset-password`), 409, "conflict");
  const app = await Listener.add(bursar, "game.example.com");
  await act("players/ada/reset-password");
  const { type, data } = only(await app.take());
  assert.deepEqual([type, data.player], ["player.password_reset", "ada"]);
  assert.deepEqual(only(await history()).changes, {
    password: { before: null, after: { changed: true } },
  });
});

test("to a key, a deleted player is one who never existed, until they are restored", async (t) => {
  const { bursar, act, expectStanding } = await start(t);
  const scopes = ["admin.players.view", "admin.players.suspend", "admin.players.privacy"];
  const { api } = await keyed(bursar, "app", ...scopes);
  const attempts = (caller: Api, id: string) => [
    ...["", "/wallets", "/logins", "/history", "/conversations", "/export"].map((part) =>
      caller.get(`${ADMIN}/players/${id}${part}`),
    ),
    caller.get(`${API}/players/${id}`),
    caller.get(`${ADMIN}/ledger?player=${id}`),
    caller.sendJson("PATCH", `${ADMIN}/players/${id}`, { name: "New" }),
    caller.post(`${ADMIN}/players/${id}/suspend`, { kind: "game", reason: "No." }),
    caller.post(`${API}/players/${id}/credits`, { reference: "a", amount: usd("1.00") }),
    caller.post(`${API}/players/${id}/logins`),
    caller.post(`${API}/aria/exchanges`, { player: id }),
  ];
  await act("players/ada/delete");

  for (const answer of await Promise.all([...attempts(api, "ada"), ...attempts(api, "eve")])) {
    assert.equal(expectError(answer, 404, "not_found").message, "There is no such player.");
  }
  const entitlement = (id: string) => api.read<{ version: number }>(`${API}/entitlements/${id}`);
  // The version goes on rising, or an app's cache would keep the access that they had.
  const { version } = await entitlement("ada");
  assert.ok(version > 0);
  assert.deepEqual(await entitlement("ada"), {
    ...(await entitlement("eve")),
    player: "ada",
    version,
  });
  for (const query of [{}, { q: "ada" }] as Record<string, string>[]) {
    assert.deepEqual(await api.list(`${ADMIN}/players`, query), []);
    assert.equal((await bursar.master.list(`${ADMIN}/players`, query)).length, 1);
  }

  await act("players/ada/restore");
  await expectStanding("ada", FIRST_MONTH);
  expectStatus(await api.get(ADA), 200);
});

test("nobody is deleted while PayPal charges them, and a later payment raises an alert", async (t) => {
  const { bursar, act, subscribed, btcpayHook, invoice, putOffReconciliation } = await start(t);
  await subscribed("grace");
  await putOffReconciliation();
  expectError(await bursar.master.post(`${ADMIN}/players/grace/delete`), 409, "conflict");

  await act("players/ada/delete");
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), []);
  await btcpayHook.send(invoice("ada").settle());
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), ["deleted_player_paid"]);
  await act("players/ada/restore");
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), []);
});
