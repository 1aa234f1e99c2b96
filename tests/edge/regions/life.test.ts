/** A region follows its subscription, the clock, and operators. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { API, configure, game } from "../../harness/game.ts";
import { noon, startShop } from "../../harness/index.ts";
import { Listener } from "../../harness/listener.ts";
import { only } from "../../harness/office.ts";
import { wait } from "../../harness/selling.ts";
import { ADMIN, OWNER } from "../../harness/shop.ts";
import { DAY, HOUR, MINUTE } from "../../simulators/clock.ts";

async function start(t: TestContext) {
  const shop = await startShop(t);
  const tools = game(shop.bursar.master);
  const prepay = async (player: string) => {
    await shop.btcpayHook.send(shop.invoice(player, OWNER).settle());
    await shop.putOffReconciliation();
  };
  await prepay("ada");
  const statuses = async () =>
    (await tools.regions()).map(({ owner, status }) => `${owner} ${status}`);
  return { ...shop, ...tools, prepay, statuses, id: only(await tools.regions()).id };
}

test("a lapsed region is suspended, in grace on day 7, terminated on day 30 and gone on day 37", async (t) => {
  const { bursar, id, player, statuses, region } = await start(t);
  const app = await Listener.add(bursar, "game.example.com", ["region.changed"]);
  await bursar.master.create(`${API}/regions/${id}/members`, { player: await player() });
  await bursar.master.create(`${API}/regions/${id}/posts`, { author: "ada", text: "Welcome" });
  assert.equal((await region(id)).lapses_at, noon("2026-04-10"));

  let previous = ["ada active"];
  for (const [days, next] of [
    [31, "suspended"],
    [7, "grace"],
    [23, "terminated"],
    [7, "deleted"],
  ] as const) {
    await wait(bursar, days * DAY - MINUTE);
    assert.deepEqual(await statuses(), previous);
    await wait(bursar, MINUTE);
    previous = next === "deleted" ? [] : [`ada ${next}`];
    assert.deepEqual(await statuses(), previous);
    assert.equal(only(await app.take()).data.status, next);
    const left =
      (await bursar.db.count("region_members")) + (await bursar.db.count("region_posts"));
    assert.equal(left, ["suspended", "grace"].includes(next) ? 2 : 0);
  }
  expectError(await bursar.master.get(`${API}/regions/${id}`), 404, "not_found");
});

test("a payment revives it, through any provider, and only that tier makes one", async (t) => {
  const { bursar, id, prepay, subscribed, putOffReconciliation, statuses, regions } =
    await start(t);
  await wait(bursar, 40 * DAY);
  assert.deepEqual(await statuses(), ["ada grace"]);
  await prepay("ada");
  assert.deepEqual(await statuses(), ["ada active"]);

  await wait(bursar, 32 * DAY);
  await subscribed("grace");
  await putOffReconciliation();
  assert.deepEqual(await statuses(), ["ada suspended"]);
  await subscribed("ada", OWNER);
  await bursar.settle();
  assert.deepEqual([await statuses(), only(await regions()).id], [["ada active"], id]);
});

test("a refund suspends it at once", async (t) => {
  const { bursar, subscribed, paypalHook, regions } = await start(t);
  const { sale } = await subscribed("grace", OWNER);
  await bursar.settle();
  await paypalHook.send(sale.refund());
  await bursar.settle();
  const { status, suspended_for } = only(await regions({ player: "grace" }));
  assert.deepEqual([status, suspended_for], ["suspended", "lapse"]);
});

test("the number of days is a setting, and a change holds for those already suspended", async (t) => {
  const { bursar, id, act, statuses } = await start(t);
  await act(`regions/${id}/suspend`);
  await configure(bursar.master, {
    region_policy: { grace_after_days: 1, terminate_after_days: 2 },
  });
  await wait(bursar, DAY);
  assert.deepEqual(await statuses(), ["ada grace"]);
  await act(`regions/${id}/reinstate`);
  await wait(bursar, 5 * DAY);
  assert.deepEqual(await statuses(), ["ada active"]);
});

test("a transferred region keeps what was paid, and its old owner's next payment is their own", async (t) => {
  const { bursar, id, act, player, prepay, statuses } = await start(t);
  const transfer = (to: string) =>
    bursar.master.post(`${ADMIN}/regions/${id}/transfer`, { to, reason: "Sold." });
  expectInvalid(await transfer("nobody"), "to");
  expectInvalid(await transfer("ada"), "to");
  expectStatus(await transfer(await player("grace")), 200);
  await wait(bursar, 30 * DAY);
  assert.deepEqual(await statuses(), ["grace active"]);

  await prepay("ada");
  await wait(bursar, DAY);
  assert.deepEqual(await statuses(), ["ada active", "grace suspended"]);
  await prepay("grace");
  assert.deepEqual(await statuses(), ["ada active", "grace active"]);
  await act(`regions/${id}/terminate`);
  expectError(await transfer("ada"), 409, "conflict");
  await wait(bursar, HOUR);
  assert.deepEqual(await statuses(), ["ada active", "grace terminated"]);
});

test("a regeneration needs its confirmation and a listener, and is tracked to its end", async (t) => {
  const { bursar, id } = await start(t);
  const path = `${ADMIN}/regenerations`;
  const request = (body: object) =>
    bursar.master.post<{ id: string }>(path, { reason: "Broken.", ...body });
  const ofRegion = { region: id, confirm: "Region of ada" };
  const ofGalaxy = { confirm: "regenerate the whole galaxy" };
  const statuses = async () =>
    (await bursar.master.list<{ status: string }>(path)).map((it) => it.status);
  const report = (of: string, outcome: string) =>
    bursar.master.post(`${API}/regenerations/${of}/report`, { outcome });

  assert.match(expectError(await request(ofRegion), 409, "conflict").message, /No endpoint/);
  const app = await Listener.add(bursar, "game.example.com", ["regeneration.requested"]);
  expectInvalid(await request({ ...ofRegion, confirm: "yes" }), "confirm");
  expectInvalid(await request({ confirm: ofRegion.confirm }), "confirm");

  const first = expectStatus(await request(ofRegion), 201);
  const { data } = only(await app.take());
  assert.deepEqual([data.id, data.region], [first.id, id]);
  expectError(await request(ofGalaxy), 409, "conflict");
  expectStatus(await report(first.id, "done"), 200);
  expectError(await report(first.id, "failed"), 409, "conflict");

  expectStatus(await request(ofGalaxy), 201);
  assert.equal(only(await app.take()).data.region, null);
  await wait(bursar, 6 * HOUR - MINUTE);
  assert.deepEqual(await statuses(), ["requested", "done"]);
  await wait(bursar, MINUTE);
  assert.deepEqual(await statuses(), ["failed", "done"]);
});
