/** One brand sees nothing of another's. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { isDeepStrictEqual } from "node:util";

import { expectError } from "../../harness/api.ts";
import { FIRST_MONTH, startShop } from "../../harness/index.ts";
import { alertKinds, wait } from "../../harness/selling.ts";
import { ADMIN, openShop, OWNER } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";

async function startTwoBrands(t: TestContext) {
  const shop = await startShop(t);
  const { master, anonymous } = shop.bursar;
  const { id } = await master.create<{ id: number }>(`${ADMIN}/brands`, {
    code: "two",
    name: "Two",
  });
  return { shop, other: { anonymous, master: master.with({ "x-brand-id": String(id) }) } };
}

test("a brand's rows are in no other brand's lists, and their ids are 404 there", async (t) => {
  const { shop, other } = await startTwoBrands(t);
  await shop.subscribed("player-1");
  const firstId = async (list: string) => {
    const [item] = await shop.bursar.master.list<{ id: string }>(`${ADMIN}/${list}`);
    assert.deepEqual(await other.master.list(`${ADMIN}/${list}`), [], list);
    return item?.id ?? assert.fail(`${list} is empty`);
  };
  for (const list of ["providers", "payments"]) await firstId(list);
  const event = await firstId("webhooks");

  for (const [method, path, body] of [
    ["GET", `webhooks/${event}`],
    ["GET", `webhooks/${event}/raw`],
    ["POST", `webhooks/${event}/replay`],
    ["POST", `webhooks/${event}/dismiss`],
    ["GET", `subscriptions/${await firstId("subscriptions")}`],
    ["GET", `players/${await firstId("players")}`],
    ["PATCH", `plans/${await firstId("plans")}`, { tier: "taken" }],
    ["PATCH", `products/${await firstId("products")}`, { name: "Taken" }],
  ] as const) {
    expectError(await other.master.sendJson(method, `${ADMIN}/${path}`, body), 404, "not_found");
  }
});

test("a delivery belongs to its connection's brand, even with the same codes and ids", async (t) => {
  const { shop, other } = await startTwoBrands(t);
  const otherShop = await openShop(other, shop.paypal, shop.btcpay);
  const { sale } = await shop.subscribed("player-1");
  assert.equal((await otherShop.entitlement("player-1")).active, false);

  await otherShop.btcpayHook.send(shop.invoice("player-1", OWNER).settle());
  await otherShop.paypalHook.send(sale.refund());
  assert.equal((await otherShop.entitlement("player-1")).tier, OWNER.tier);
  await shop.expectStanding("player-1", FIRST_MONTH);
});

test("brands that share a store are told, since each records the other's payments", async (t) => {
  const { shop, other } = await startTwoBrands(t);
  const { bursar } = shop;
  const otherShop = await openShop(other, shop.paypal, shop.btcpay);
  await shop.putOffReconciliation();
  const settled = shop.invoice("player-1").settle();
  await otherShop.btcpayHook.send(settled);
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), []);

  await shop.btcpayHook.send(settled);
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), ["provider_shared"]);
});

test("every row that the catalogue, a connection or a payment writes has its brand", async (t) => {
  const { shop, other } = await startTwoBrands(t);
  const before = await shop.bursar.db.dump();
  const otherShop = await openShop(other, shop.paypal, shop.btcpay);
  const subscription = shop.subscribe("player-1");
  await otherShop.paypalHook.send(subscription.activate(), subscription.charge().complete());

  // These belong to the install: its rate limits, and what is built on its logs.
  const except = ["counters", "audit_seals", "audit_checkpoints", "review_items", "log_hours"];
  const after = await shop.bursar.db.dump({ except });
  const brands = Object.entries(after).flatMap(([table, rows]) => {
    const added = rows.filter((row) => !before[table]?.some((old) => isDeepStrictEqual(old, row)));
    return added.map(({ brand_id }) => brand_id ?? table);
  });
  assert.deepEqual(new Set(brands), new Set([2]));
});

test("a brand that does not exist is 404, and a malformed one 400", async (t) => {
  const { bursar } = await startShop(t);
  const asBrand = (id: string) =>
    bursar.master.with({ "x-brand-id": id }).get("/api/v1/entitlements/player-1");

  expectError(await asBrand("99"), 404, "not_found");
  assert.equal((await asBrand("one")).status, 400);
});
