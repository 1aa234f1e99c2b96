/** D1 round trips decide the worker's speed, so they are counted, background work included. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { startShop } from "../../harness/index.ts";
import { DAY } from "../../simulators/clock.ts";

test("warm, each kind of PayPal event costs two round trips and no outbound call", async (t) => {
  const { bursar, paypalHook, subscribe, subscribed } = await startShop(t);
  await subscribed("player-1");
  const calls = bursar.network.calls.length;
  const subscription = subscribe("player-2");
  const [created, activated] = [subscription.created(), subscription.activate()];
  const sale = subscription.charge();
  const completed = sale.complete();

  for (const [kind, event] of Object.entries({
    "a sale that is held": completed,
    "a new subscription, which releases it": created,
    "an activation": activated,
    "a duplicate": { ...activated },
    "a renewal": subscription.charge().complete(),
    "a dispute": sale.openDispute(),
    "a refund": sale.refund(),
    "a cancellation": subscription.cancel(),
    "an ignored event": { ...subscription.created(), event_type: "CATALOG.PRODUCT.CREATED" },
  })) {
    const { roundTrips } = await bursar.db.measure(() => paypalHook.send(event));
    assert.equal(roundTrips, 2, kind);
  }
  assert.equal(bursar.network.calls.length, calls);
});

test("an entitlement check costs one round trip", async (t) => {
  const { bursar, btcpayHook, invoice, subscribed, entitlement } = await startShop(t);
  await subscribed("player-1");
  await btcpayHook.send(invoice("player-1").settle());

  for (const player of ["player-1", "unknown"]) {
    assert.equal((await bursar.db.measure(() => entitlement(player))).roundTrips, 1);
  }
});

test("the rows that a request reads do not grow with other players' data", async (t) => {
  const { bursar, subscribed, entitlement } = await startShop(t);
  const rowsRead = async (player: string) => {
    const actions = [
      () => subscribed(player),
      () => entitlement(player),
      () => bursar.master.read("/api/v1/admin/webhooks?limit=2"),
      () => bursar.master.read(`/api/v1/admin/webhooks?player=${player}`),
      () => bursar.master.read("/api/v1/admin/webhooks?status=held"),
      () => bursar.master.read("/api/v1/admin/subscriptions?limit=2"),
      () => bursar.runJobs(),
    ];
    const counts = [];
    for (const action of actions) counts.push((await bursar.db.measure(action)).rowsRead);
    return counts;
  };
  const addPlayers = async (prefix: string, count: number) => {
    for (let n = 0; n < count; n++) await subscribed(`${prefix}-${n}`);
    bursar.clock.advance(DAY);
    // Reconciliation takes a slice of what is due in each run. The runs after that are measured.
    let calls;
    do {
      calls = bursar.network.calls.length;
      await bursar.runJobs();
    } while (bursar.network.calls.length > calls);
  };

  await addPlayers("z", 5);
  const amongFew = await rowsRead("player-1");
  await addPlayers("y", 40);
  const amongMany = await rowsRead("player-2");
  for (const [index, count] of amongMany.entries()) {
    // Random ids decide whether a lookup touches the row after its last match.
    assert.ok(
      count <= (amongFew[index] ?? 0) + 10,
      `${amongFew.join()} grew to ${amongMany.join()}`,
    );
  }
});
