/** GET /api/v1/admin/webhooks: the event log. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { noon, startShop } from "../../harness/index.ts";
import { ADMIN } from "../../harness/shop.ts";
import { withByteChanged } from "../../harness/tampering.ts";
import type { LoggedEvent, Page } from "../../harness/types.ts";
import { MINUTE } from "../../simulators/clock.ts";

const LOG = `${ADMIN}/webhooks`;

test("the log lists every delivery, newest first, and each filter narrows it", async (t) => {
  const shop = await startShop(t);
  const { bursar, paypal, paypalHook, btcpayHook } = shop;
  const applied = shop.subscribe("player-1").activate();
  const held = shop.subscribe("player-2").charge().complete();
  const rejected = shop.subscribe("player-3").activate();
  await paypalHook.send(applied, held);
  bursar.clock.set(noon("2026-03-11"));
  await paypalHook.deliver(paypal.sign(rejected, { webhookId: "ANOTHERWEBHOOK" }));
  await btcpayHook.send(shop.invoice("player-4").created());
  const [subscription] = (await shop.entitlement("player-1")).subscriptions;

  for (const [filters, expected] of [
    [{}, ["ignored", "rejected", "held", "applied"]],
    [{ status: "rejected" }, ["rejected"]],
    [{ reason: "unknown_subscription" }, ["held"]],
    [{ provider: "btcpay" }, ["ignored"]],
    [{ connection: paypalHook.id }, ["rejected", "held", "applied"]],
    [{ event_id: held.id }, ["held"]],
    [{ event_type: applied.event_type }, ["rejected", "applied"]],
    [{ event_type: applied.event_type, status: "applied" }, ["applied"]],
    [{ player: "player-2" }, ["held"]],
    [{ player: "player-3" }, []],
    [{ subscription: subscription?.id ?? "" }, ["applied"]],
    [{ from: noon("2026-03-11") }, ["ignored", "rejected"]],
    [{ to: "2026-03-11T13:00:00+01:00" }, ["held", "applied"]],
  ] as const) {
    const statuses = (await shop.events(filters)).map(({ status }) => status);
    assert.deepEqual(statuses, expected, JSON.stringify(filters));
  }
});

test("an event shows each attempt and what it changed", async (t) => {
  const { bursar, paypalHook, activated, act, event, newestEventId } = await startShop(t);
  const subscription = await activated("player-1");
  const sale = subscription.charge();
  const completion = sale.complete();
  await paypalHook.send(completion);
  const id = await newestEventId();
  bursar.clock.set(noon("2026-03-11"));
  await paypalHook.send(completion);
  await act("replay", id);

  const { event_id, attempts, effects } = await event(id);
  assert.equal(event_id, completion.id);
  assert.deepEqual(
    attempts.map(({ at, trigger, outcome }) => [at, trigger, outcome]),
    [
      [noon("2026-03-10"), "delivery", "applied"],
      [noon("2026-03-11"), "delivery", "duplicate"],
      [noon("2026-03-11"), "replay", "duplicate"],
    ],
  );
  assert.deepEqual(
    effects.map(({ subject, reference }) => [subject, reference]),
    [
      ["subscription", subscription.id],
      ["payment", sale.id],
    ],
  );
  assert.deepEqual(effects[0]?.changes, {
    paid_through: { before: null, after: noon("2026-04-10") },
    access_until: { before: null, after: noon("2026-04-17") },
  });
});

test("all attempts are counted, but only the first and the latest are kept", async (t) => {
  const { paypalHook, subscribe, event, newestEventId } = await startShop(t);
  const activation = subscribe("player-1").activate();
  for (let copy = 0; copy < 25; copy++) await paypalHook.send(activation);

  const { attempt_count, attempts } = await event(await newestEventId());
  assert.deepEqual([attempt_count, attempts.length, attempts[0]?.outcome], [25, 20, "applied"]);
});

test("pages neither skip nor repeat an event while new ones arrive", async (t) => {
  const { bursar, paypalHook, subscribe, activated } = await startShop(t);
  const sent = Array.from({ length: 6 }, () => subscribe("player-1").activate());
  await paypalHook.send(...sent);

  const first = await bursar.master.read<Page<LoggedEvent>>(`${LOG}?limit=3`);
  await activated("player-2");
  const second = await bursar.master.read<Page<LoggedEvent>>(
    `${LOG}?limit=3&cursor=${first.next_cursor ?? ""}`,
  );
  assert.deepEqual(
    [...first.items, ...second.items].map(({ event_id }) => event_id),
    sent.map(({ id }) => id).reverse(),
  );
  assert.equal(second.next_cursor, null);
});

test("a bad filter, limit or cursor is refused by name", async (t) => {
  const { bursar } = await startShop(t);
  for (const query of [
    "status=lost",
    "from=today",
    "limit=0",
    "limit=501",
    "limit=x",
    "cursor=-1",
  ]) {
    expectInvalid(await bursar.master.get(`${LOG}?${query}`), query.replace(/=.*/, ""));
  }
  expectError(await bursar.master.get(`${LOG}/evt_${"0".repeat(24)}`), 404, "not_found");
});

test("only the newest 200 rejected deliveries are kept, and they push out nothing else", async (t) => {
  const { bursar, paypal, btcpayHook, paypalHook, subscribe, subscribed, events } =
    await startShop(t);
  await subscribed("player-1");
  await btcpayHook.deliver({ headers: {}, body: Buffer.from("{}") });
  const others = await events();
  const forge = async (count: number) => {
    const forgeries = Array.from({ length: count }, () => subscribe("player-2").activate());
    for (const forgery of forgeries) {
      expectStatus(await paypalHook.deliver(paypal.sign(forgery, { webhookId: "X" })), 401);
    }
    return forgeries.map(({ id }) => id).reverse();
  };
  const totalRows = async () => Object.values(await bursar.db.dump()).flat().length;

  const older = await forge(200);
  const rowsAtCap = await totalRows();
  const newer = await forge(20);
  assert.equal(await totalRows(), rowsAtCap);
  const log = await events({ limit: "500" });
  assert.deepEqual(
    log.slice(0, 200).map(({ event_id }) => event_id),
    [...newer, ...older.slice(0, 180)],
  );
  assert.deepEqual(log.slice(200), others);
});

test("a signature is never shown, logged or stored readably", async (t) => {
  const { bursar, paypal, btcpay, paypalHook, btcpayHook, ...shop } = await startShop(t);
  const activation = () => shop.subscribe("player-1").activate();
  const time = new Date(bursar.clock.now().getTime() - 10 * MINUTE);
  const deliveries = [
    [paypalHook, paypal.sign(activation())],
    [paypalHook, paypal.sign(activation(), { time })],
    [paypalHook, withByteChanged(paypal.sign(activation()))],
    [paypalHook, paypal.sign(activation(), { certificateUrl: paypal.newCertificateUrl() })],
    [btcpayHook, btcpay.sign(shop.invoice("player-1").settle())],
    [btcpayHook, withByteChanged(btcpay.sign(shop.invoice("player-1").settle()))],
  ] as const;

  const shown: string[] = [];
  for (const [hook, delivery] of deliveries) {
    const failing = () => hook.deliver(delivery);
    shown.push((await bursar.db.withFault({ on: "read", when: "before" }, failing)).text);
    shown.push((await hook.deliver(delivery)).text);
  }
  const log = await shop.events();
  assert.equal(log.length, 5);
  for (const { id } of log) {
    for (const path of [id, `${id}/raw`]) {
      shown.push(JSON.stringify(await bursar.master.read(`${LOG}/${path}`)));
    }
    shown.push((await shop.act("replay", id)).text);
  }
  const logs = await bursar.logs();
  assert.match(logs, /D1 failed/);
  const everything = JSON.stringify([shown, log, logs, await bursar.db.dump()]);

  for (const [, { headers }] of deliveries) {
    const signature = headers["paypal-transmission-sig"] ?? headers["btcpay-sig"] ?? assert.fail();
    assert.ok(!everything.includes(signature.slice(8, 40)));
  }
});

test("the raw view gives the body exactly as it was delivered", async (t) => {
  const { bursar, btcpay, btcpayHook, invoice } = await startShop(t);
  const delivery = btcpay.sign(invoice("plåyer-1").settle());
  const { id } = expectStatus(await btcpayHook.deliver(delivery), 200);

  const raw = await bursar.master.read(`${LOG}/${id}/raw`);
  assert.deepEqual(raw, { headers: {}, body: delivery.body.toString() });
});
