/** Deliveries that are misaddressed, oversized or nonsense. The harness also fails on any panic. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { expectOutcome, startShop } from "../../harness/index.ts";
import { ADMIN } from "../../harness/shop.ts";

const MEBIBYTE = 1 << 20;

test("an address that names no connection of that provider is 404", async (t) => {
  const { bursar, paypal, paypalHook, btcpayHook, subscribe } = await startShop(t);
  const delivery = paypal.sign(subscribe("player-1").activate());
  const before = await bursar.db.dump();

  for (const path of [
    `/webhooks/paypal/conn_${"0".repeat(24)}`,
    "/webhooks/paypal/1",
    `/webhooks/paypal/${btcpayHook.id}`,
    `/webhooks/btcpay/${paypalHook.id}`,
    `/webhooks/stripe/${paypalHook.id}`,
  ]) {
    expectError(await bursar.anonymous.deliver(path, delivery), 404, "not_found");
  }
  assert.deepEqual(await bursar.db.dump(), before);
  assert.deepEqual(bursar.network.calls, []);
});

test("a body of 1 MiB is taken and can be replayed, and one byte more is 413", async (t) => {
  const { bursar, paypal, paypalHook, subscribe, act } = await startShop(t);
  const event = JSON.stringify(subscribe("player-1").activate());
  const padded = (size: number) => paypal.sign(Buffer.from(event.padEnd(size)));
  const before = await bursar.db.dump();

  expectError(await paypalHook.deliver(padded(MEBIBYTE + 1)), 413, "body_too_large");
  assert.deepEqual(await bursar.db.dump(), before);
  const answer = await paypalHook.deliver(padded(MEBIBYTE));
  expectOutcome(answer, "applied");
  expectOutcome(await act("replay", answer.body.id), "duplicate");
});

test("signed bodies that are no event are held as unreadable", async (t) => {
  const { paypal, btcpay, paypalHook, btcpayHook, expectNoBilling } = await startShop(t);
  const texts = ["", "null", "[]", "{}", '{"id":', "[".repeat(100_000), '{"id":7,"type":[]}'];

  for (const body of [...texts.map((text) => Buffer.from(text)), Buffer.from([0xff, 0, 0xfe])]) {
    expectOutcome(await paypalHook.deliver(paypal.sign(body)), "held", "unreadable");
    expectOutcome(await btcpayHook.deliver(btcpay.signBytes(body)), "held", "unreadable");
  }
  await expectNoBilling();
});

test("a sale whose amount cannot be held exactly is held, not rounded", async (t) => {
  const { paypal, paypalHook, activated, payments } = await startShop(t);
  const subscription = await activated("player-1");

  for (const total of ["5.001", "1e3", "five", "", "9".repeat(30), 5, null]) {
    const sale = subscription.charge().complete();
    sale.resource.amount = { total, currency: "USD" };
    expectOutcome(await paypalHook.deliver(paypal.sign(sale)), "held", "unreadable");
  }
  assert.deepEqual(await payments(), []);
});

test("no field of an event, whatever it is changed to, causes an error", async (t) => {
  const { bursar, paypal, paypalHook, subscribe } = await startShop(t);
  const subscription = subscribe("player-1");
  const sale = subscription.charge();
  const events = [sale.complete(), subscription.activate(), sale.refund(), sale.openDispute()];
  const oddities = [null, {}, "x".repeat(5000), "a\u0000\ud83d\ude00", "9999-12-31T23:59:59Z"];

  let sent = 0;
  for (const event of events) {
    for (const field of Object.keys(event.resource)) {
      for (const oddity of oddities) {
        const resource = { ...event.resource, [field]: oddity };
        const changed = { ...event, id: `WH-${sent++}`, resource };
        const answer = await paypalHook.deliver(paypal.sign(changed));
        assert.equal(answer.status, 200, `${event.event_type} ${field}: ${answer.text}`);
      }
    }
  }
  assert.equal((await bursar.master.list(`${ADMIN}/webhooks`)).length, sent);
  expectStatus(await bursar.master.get("/api/v1/entitlements/player-1"), 200);
});
