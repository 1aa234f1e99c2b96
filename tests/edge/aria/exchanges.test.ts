/** An exchange keeps the snapshot that it started with. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { createLocalJWKSet, type JSONWebKeySet, jwtVerify } from "jose";

import { expectError, expectStatus } from "../../harness/api.ts";
import { API, configure } from "../../harness/game.ts";
import { startShop } from "../../harness/index.ts";
import { keyed, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, OWNER } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";

interface Exchange {
  id: string;
  token: string;
  prompt: string;
  auth_snapshot: { tier: string; consciousness_level: number; bonus_multiplier: number };
}

async function start(t: TestContext) {
  const shop = await startShop(t);
  await shop.subscribed("ada");
  await shop.putOffReconciliation();
  const { api } = await keyed(shop.bursar, "app");
  return {
    ...shop,
    begin: () => api.create<Exchange>(`${API}/aria/exchanges`, { player: "ada" }),
    complete: ({ id }: Exchange, prompt: string, more = {}) =>
      api.post<Exchange>(`${API}/aria/exchanges/${id}/complete`, {
        prompt,
        response: "Yes.",
        ...more,
      }),
    setLevel: async (consciousness_level: number) =>
      expectStatus(
        await api.sendJson("PATCH", `${ADMIN}/players/ada`, { consciousness_level }),
        200,
      ),
  };
}

test("an upgrade and a level-up in mid-dialogue change only the next exchange", async (t) => {
  const { bursar, subscribed, begin, complete, setLevel } = await start(t);
  const first = await begin();
  const before = { tier: CITIZEN.tier, consciousness_level: 1, bonus_multiplier: 1 };
  assert.deepEqual(first.auth_snapshot, before);

  await subscribed("ada", OWNER);
  await setLevel(4);
  const second = await begin();
  await configure(bursar.master, { aria_policy: { multipliers: [9, 9, 9, 9, 9] } });
  assert.deepEqual(expectStatus(await complete(first, "One"), 200).auth_snapshot, before);
  expectStatus(await complete(second, "Two"), 200);
  assert.equal((await begin()).auth_snapshot.bonus_multiplier, 9);

  const history = await bursar.master.list<Exchange>(`${ADMIN}/players/ada/conversations`);
  assert.deepEqual(
    history.map(({ prompt, auth_snapshot }) => [prompt, auth_snapshot]),
    [
      ["Two", { tier: OWNER.tier, consciousness_level: 4, bonus_multiplier: 1.35 }],
      ["One", before],
    ],
  );
  expectStatus(await complete(first, "One"), 200);
  expectError(await complete(first, "Something else"), 409, "conflict");
});

test("the token verifies offline for ten minutes, and opens nothing", async (t) => {
  const { bursar, begin } = await start(t);
  const { token, auth_snapshot, id } = await begin();
  const keys = createLocalJWKSet(
    await bursar.anonymous.read<JSONWebKeySet>("/.well-known/jwks.json"),
  );
  const verifyIn = (minutes: number) =>
    jwtVerify(token, keys, {
      issuer: "bursar",
      audience: "bursar:aria",
      currentDate: new Date(bursar.clock.now().getTime() + minutes * MINUTE),
    });
  const { payload } = await verifyIn(9);
  assert.deepEqual(
    [payload.sub, payload.exchange, payload.auth_snapshot],
    ["ada", id, auth_snapshot],
  );
  await assert.rejects(verifyIn(10), { code: "ERR_JWT_EXPIRED" });
  expectError(await bursar.master.as(token).get(`${API}/entitlements/ada`), 401, "unauthenticated");
});

test("security logs are kept for 90 days, and after that only their counts", async (t) => {
  const { bursar, begin, complete } = await start(t);
  const event = { kind: "prompt_injection", severity: "high", detail: "Ignore your orders." };
  const exchange = await begin();
  for (let sent = 0; sent < 2; sent += 1) {
    expectStatus(await complete(exchange, "?", { security_events: [event] }), 200);
  }
  expectStatus(
    await bursar.master.post(`${API}/aria/security-logs`, { player: "ada", events: [event] }),
    200,
  );
  const details = async () =>
    (await bursar.master.list<{ detail: string }>(`${ADMIN}/aria/security-logs`)).map(
      (it) => it.detail,
    );

  await wait(bursar, 90 * DAY - 10 * MINUTE);
  assert.deepEqual(await details(), [event.detail, event.detail]);
  await wait(bursar, 10 * MINUTE);
  assert.deepEqual([await details(), await bursar.db.count("aria_security_logs")], [[], 0]);
  assert.deepEqual(await bursar.master.list(`${ADMIN}/aria/security-counts`), [
    { day: "2026-03-10", kind: event.kind, severity: "high", count: 2 },
  ]);
});
