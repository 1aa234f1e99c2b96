/** Accounts that share something are raised for review, and nothing else happens to them. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { API, game } from "../../harness/game.ts";
import { FIRST_MONTH, startShop } from "../../harness/index.ts";
import { Listener } from "../../harness/listener.ts";
import { only } from "../../harness/office.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import { HOUR, SECOND } from "../../simulators/clock.ts";

interface Cluster {
  id: string;
  status: string;
  strength: string;
  players: string[];
  evidence: { kind: string; fingerprint: string | null; note: string | null }[];
}

async function start(t: TestContext) {
  const shop = await startShop(t);
  const { master, clock } = shop.bursar;
  for (const id of "abcd") await game(master).player(id);
  const clusters = async () => {
    await shop.putOffReconciliation();
    await shop.bursar.runJobs();
    return master.list<Cluster>(`${ADMIN}/clusters`);
  };
  return {
    ...shop,
    clusters,
    summaries: async () =>
      (await clusters()).map(
        (it) =>
          `${it.players.join("")} ${it.status} ${it.strength} ${it.evidence.map(({ kind }) => kind).join()}`,
      ),
    login: async (player: string, seen: object, ago = 0) => {
      const at = new Date(clock.now().getTime() - ago).toISOString();
      expectStatus(await master.post(`${API}/players/${player}/logins`, { ...seen, at }), 200);
    },
  };
}

test("one PayPal account that pays for two players is hard evidence, and costs them nothing", async (t) => {
  const { paypal, paypalHook, summaries, expectStanding } = await start(t);
  for (const [player, payerId] of Object.entries({ a: "PAYER1", b: "PAYER1", c: "PAYER2" })) {
    const subscription = paypal.subscribe({
      player,
      payerId,
      planId: CITIZEN.paypal_plan_id,
      price: CITIZEN.price,
    });
    await paypalHook.send(subscription.activate(), subscription.charge().complete());
  }
  assert.deepEqual(await summaries(), ["ab open hard payment_identity"]);
  await expectStanding("b", FIRST_MONTH);
});

test("an address counts within 24 hours, and a device at any time", async (t) => {
  const { login, summaries } = await start(t);
  const address = "203.0.113.7";
  await login("a", { address });
  await login("b", { address }, 24 * HOUR + SECOND);
  await login("c", { address: "203.0.113.8", device: "tablet" }, 900 * HOUR);
  assert.deepEqual(await summaries(), []);

  await login("b", { address }, 24 * HOUR);
  await login("d", { device: "tablet" });
  assert.deepEqual((await summaries()).sort(), ["ab open soft address", "cd open soft device"]);
});

test("an overridden cluster is not raised again, by any evidence", async (t) => {
  const { bursar, login, clusters, summaries } = await start(t);
  const app = await Listener.add(bursar, "game.example.com", ["cluster.reviewed"]);
  const report = (players: string[]) =>
    bursar.master.post(`${API}/cluster-reports`, { players, note: "Same save file." });
  expectInvalid(await report(["a", "a"]), "players");
  expectInvalid(await report(["a", "nobody"]), "players");
  expectStatus(await report(["a", "b"]), 200);
  const { id, evidence } = only(await clusters());
  assert.equal(only(evidence).note, "Same save file.");

  const review = (verdict: string, more = {}) =>
    bursar.master.post(`${ADMIN}/clusters/${id}/review`, { verdict, reason: "Siblings.", ...more });
  expectInvalid(await review("override", { reason: undefined }), "reason");
  expectError(await review("confirm", { players: ["a"] }), 409, "conflict");
  expectStatus(await review("escalate"), 200);
  expectStatus(await review("override", { players: ["a", "b"] }), 200);
  assert.deepEqual(
    (await app.take()).map(({ data }) => data.status),
    ["escalated", "overridden"],
  );

  for (const player of "ab") await login(player, { device: "family-pc" });
  expectStatus(await report(["b", "a"]), 200);
  assert.deepEqual(await summaries(), ["ab overridden soft app_report,device"]);
  await login("c", { device: "family-pc" });
  assert.deepEqual(await summaries(), [
    "abc open soft device",
    "ab overridden soft app_report,device",
  ]);
});
