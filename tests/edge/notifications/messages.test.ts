/** What the app is told, and when. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { noon, startShop } from "../../harness/index.ts";
import { Listener, type Message } from "../../harness/listener.ts";
import { must, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";

const HOST = "game.example.com";
const gist = ({ type, data }: Message) =>
  `${type} ${String(data.status ?? data.tier ?? data.kind)}`;

test("a payment is announced at once, signed, with its brand and a rising version", async (t) => {
  const { bursar, paypalHook, activated, entitlement } = await startShop(t);
  const subscription = await activated("player-1");
  const app = await Listener.add(bursar, HOST);
  const sale = subscription.charge();
  const completed = sale.complete();

  await paypalHook.send(completed, completed);
  const [payment, paid] = await app.take();
  assert.deepEqual(
    [payment, paid].map((each) => gist(must(each))),
    ["payment.changed completed", `entitlement.changed ${CITIZEN.tier}`],
  );
  assert.deepEqual(
    [paid?.brand, paid?.subject, paid?.data],
    [{ id: 1, code: "default" }, "player:player-1", await entitlement("player-1")],
  );

  await paypalHook.send(sale.refund());
  const [refund, unpaid, ...rest] = await app.take();
  assert.deepEqual(
    [gist(must(refund)), gist(must(unpaid)), rest],
    ["payment.changed refunded", "entitlement.changed free", []],
  );
  assert.ok(refund?.subject === payment?.subject && must(refund).version > must(payment).version);
  assert.ok(must(unpaid).version > must(paid).version);
});

test("a message is saved with its change or not at all, and is sent even if nobody saw it saved", async (t) => {
  const { bursar, btcpay, btcpayHook, invoice, expectNoBilling } = await startShop(t);
  const app = await Listener.add(bursar, HOST, ["entitlement.changed"]);
  const deliver = (
    (delivery) => () =>
      btcpayHook.deliver(delivery)
  )(btcpay.sign(invoice("player-1").settle()));
  await bursar.settle();

  expectError(await bursar.db.withInsertsRefused("messages", deliver), 503, "storage_unavailable");
  await expectNoBilling();
  expectError(await bursar.db.withFault({ when: "after" }, deliver), 503, "storage_unavailable");
  assert.deepEqual(await app.take(), []);

  expectStatus(await deliver(), 200);
  await wait(bursar, MINUTE, 2);
  assert.deepEqual((await app.take()).map(gist), [`entitlement.changed ${CITIZEN.tier}`]);
});

test("the clock brings a reminder and then the end, and a change of plan is announced too", async (t) => {
  const { bursar, btcpayHook, invoice } = await startShop(t);
  await btcpayHook.send(invoice("player-1").settle());
  const app = await Listener.add(bursar, HOST, ["entitlement.changed", "subscription.ending"]);
  const on = async (day: string) => {
    bursar.clock.set(noon(day));
    await wait(bursar, 0, 2);
    return (await app.take()).map(gist);
  };

  const plan = must(
    (await bursar.master.list<{ id: string; code: string }>(`${ADMIN}/plans`)).find(
      ({ code }) => code === CITIZEN.code,
    ),
  );
  expectStatus(
    await bursar.master.sendJson("PATCH", `${ADMIN}/plans/${plan.id}`, { tier: "renamed" }),
    200,
  );
  assert.deepEqual(await on("2026-03-11"), ["entitlement.changed renamed"]);
  assert.deepEqual(await on("2026-04-02"), []);
  assert.deepEqual(await on("2026-04-03"), ["subscription.ending active"]);
  assert.deepEqual(await on("2026-04-09"), []);
  assert.deepEqual(await on("2026-04-10"), ["entitlement.changed free"]);
  assert.deepEqual(await on("2026-04-11"), []);
});

test("alerts and audit checkpoints are announced once each, and no other brand's messages", async (t) => {
  const { bursar, paypal, paypalHook } = await startShop(t, {
    variables: { REVIEW_ALARM_THRESHOLD: "0" },
  });
  const app = await Listener.add(bursar, HOST);
  const { id } = await bursar.master.create(`${ADMIN}/brands`, { code: "two", name: "Two" });
  const other = bursar.master.with({ "x-brand-id": id });
  await other.create(`${ADMIN}/products`, { code: CITIZEN.product, name: "Other" });
  await other.create(`${ADMIN}/plans`, CITIZEN);
  await other.create(`${ADMIN}/grants`, {
    player: "player-9",
    plan: CITIZEN.code,
    reason: "Prize",
  });
  await paypalHook.send(
    paypal.subscribe({ player: "player-1", planId: "P-NEW", price: CITIZEN.price }).activate(),
  );

  await wait(bursar, 5 * MINUTE, 2);
  const [checkpoint, ...rest] = await app.take();
  assert.equal(checkpoint?.type, "audit.checkpoint");
  assert.deepEqual(
    [checkpoint.data],
    await bursar.db.query("SELECT * FROM audit_checkpoints ORDER BY seq DESC LIMIT 1"),
  );
  assert.deepEqual(rest.map(gist), ["alert.raised held_events"]);

  await bursar.master.create(`${ADMIN}/plans`, {
    ...CITIZEN,
    code: "new",
    paypal_plan_id: "P-NEW",
  });
  await wait(bursar, 30 * DAY);
  const alerts = (await app.take()).filter(({ type }) => type.startsWith("alert."));
  assert.deepEqual(alerts.map(gist), ["alert.raised review_overdue", "alert.resolved held_events"]);
});
