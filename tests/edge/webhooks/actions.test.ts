/** POST /api/v1/admin/webhooks/{event}/replay, /accept and /dismiss */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import {
  expectOutcome,
  FIRST_MONTH,
  FREE,
  noon,
  paidThrough,
  startShop,
  type TestShop,
} from "../../harness/index.ts";
import { CITIZEN } from "../../harness/shop.ts";
import { withByteChanged, withSameCrc } from "../../harness/tampering.ts";
import { DAY, HOUR } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { forgersKey } from "../../simulators/paypal/certificate.ts";
import { usd } from "../../simulators/wire.ts";

/** A genuine sale that came late while PayPal's API was down, so that only a replay applies it. */
async function strandedSale(shop: TestShop) {
  const delivery = shop.paypal.sign((await shop.activated("player-1")).charge().complete());
  shop.bursar.network.intercept(/api-m\./, faults.status(503));
  shop.bursar.clock.advance(DAY);
  expectStatus(await shop.paypalHook.deliver(delivery), 401);
  return { delivery, id: await shop.newestEventId() };
}

/** An invoice that was paid after it expired, and whose two events are both held. */
async function lateInvoice(shop: TestShop) {
  const invoice = shop.invoice("player-1");
  invoice.expire();
  await shop.btcpayHook.send(invoice.pay());
  const first = await shop.newestEventId();
  await shop.btcpayHook.send(invoice.paidAfterExpiration());
  return { invoice, first, second: await shop.newestEventId() };
}

test("a replay applies a late event without the window, once", async (t) => {
  const shop = await startShop(t);
  const { delivery, id } = await strandedSale(shop);
  await shop.expectStanding("player-1", FREE);

  expectOutcome(await shop.act("replay", id), "applied");
  const after = await shop.billing();
  expectOutcome(await shop.act("replay", id), "duplicate");
  expectOutcome(await shop.paypalHook.deliver(delivery), "duplicate");
  assert.deepEqual(await shop.billing(), after);
  await shop.expectStanding("player-1", FIRST_MONTH);
});

test("concurrent replays have one effect", async (t) => {
  const shop = await startShop(t);
  const { id } = await strandedSale(shop);

  const answers = await shop.bursar.db.race(
    Array.from({ length: 10 }, () => () => shop.act("replay", id)),
  );
  const outcomes = answers.map((answer) => expectStatus(answer, 200).outcome);
  assert.deepEqual(outcomes.sort(), ["applied", ...Array<string>(9).fill("duplicate")]);
  await shop.expectStanding("player-1", FIRST_MONTH);
});

test("no forgery can be replayed or accepted into effect", async (t) => {
  const shop = await startShop(t);
  const { paypal, btcpay, paypalHook, btcpayHook } = shop;
  const subscription = shop.subscribe("player-1");
  const genuine = paypal.sign(subscription.activate());
  expectOutcome(await paypalHook.deliver(genuine), "applied");
  const sale = subscription.charge().complete();
  const settlement = shop.invoice("player-1").settle();
  const before = await shop.billing();

  for (const [hook, forged] of [
    [paypalHook, paypal.sign(sale, { privateKey: await forgersKey() })],
    [paypalHook, paypal.sign(sale, { webhookId: "WEBHOOK_ID" })],
    [paypalHook, { headers: {}, body: Buffer.from(JSON.stringify(sale)) }],
    [paypalHook, { ...genuine, body: withSameCrc(sale, genuine.body) }],
    [btcpayHook, btcpay.sign(settlement, "another secret")],
    [btcpayHook, btcpay.sign({ ...settlement, storeId: "AnotherStore" })],
  ] as const) {
    expectStatus(await hook.deliver(forged), 401);
    const id = await shop.newestEventId();
    expectOutcome(await shop.act("replay", id), "rejected");
    expectError(await shop.act("accept", id), 409, "conflict");
    assert.equal((await shop.event(id)).status, "rejected");
  }
  assert.deepEqual(await shop.billing(), before);
});

test("a replay trusts the signature, not the status in the database", async (t) => {
  const shop = await startShop(t);
  const sale = (await shop.activated("player-1")).charge().complete();
  await shop.paypalHook.deliver(shop.paypal.sign(sale, { privateKey: await forgersKey() }));
  const id = await shop.newestEventId();
  await shop.bursar.db.query(
    "UPDATE webhook_events SET status = 'held', body_trusted = 1 WHERE id = ?",
    id,
  );

  expectOutcome(await shop.act("replay", id), "rejected");
  await shop.expectStanding("player-1", FREE);
});

test("what the simulator left held in a sandbox cannot be replayed outside one", async (t) => {
  const shop = await startShop(t, { variables: { SANDBOX_MODE: "1" } });
  const sale = (await shop.activated("player-1")).charge().complete();
  const simulated = shop.paypal.sign(sale, { webhookId: "WEBHOOK_ID" });
  shop.bursar.network.intercept(/api-m\./, faults.status(503));
  shop.bursar.clock.advance(HOUR);
  expectStatus(await shop.paypalHook.deliver(simulated), 401);
  await shop.bursar.restart({ SANDBOX_MODE: "0" });

  expectOutcome(await shop.act("replay", await shop.newestEventId()), "rejected");
  await shop.expectStanding("player-1", FREE);
});

test("a replay reads the invoice again", async (t) => {
  const shop = await startShop(t);
  const metadata: Record<string, string> = { plan: CITIZEN.code };
  await shop.btcpayHook.send(
    shop.btcpay.createInvoice({ price: CITIZEN.price, metadata }).settle(),
  );
  const id = await shop.newestEventId();
  expectOutcome(await shop.act("replay", id), "held", "no_player");

  metadata.player = "player-1";
  expectOutcome(await shop.act("replay", id), "applied");
  await shop.expectStanding("player-1", FIRST_MONTH);
});

test("a replay does not stand in for the owner's decision", async (t) => {
  const shop = await startShop(t);
  const { first } = await lateInvoice(shop);

  expectOutcome(await shop.act("replay", first), "held", "paid_late");
  await shop.expectNoBilling();
});

test("accepting a late invoice grants one period from then, and settles its other events", async (t) => {
  const shop = await startShop(t);
  const { invoice, first, second } = await lateInvoice(shop);
  shop.bursar.clock.set(noon("2026-03-15"));

  expectOutcome(await shop.act("accept", first), "applied");
  assert.deepEqual(await shop.verdicts(), ["applied", "applied"]);
  expectError(await shop.act("accept", second), 409, "conflict");
  shop.bursar.clock.advance(DAY);
  await shop.btcpayHook.send(invoice.paymentSettled(), invoice.mark("Settled"));
  await shop.expectStanding("player-1", paidThrough("2026-04-15"));
});

test("two operators who accept one invoice at once grant it once", async (t) => {
  const shop = await startShop(t);
  const { first, second } = await lateInvoice(shop);

  const answers = await shop.bursar.db.race(
    [first, second].map((id) => () => shop.act("accept", id)),
  );
  assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 409]);
  await shop.expectStanding("player-1", FIRST_MONTH);
});

test("a partly paid invoice and one of the wrong amount can be accepted", async (t) => {
  const shop = await startShop(t);
  const partial = shop.invoice("player-1");
  partial.pay("4.50");
  const discounted = shop.invoice("player-1", { ...CITIZEN, price: usd("4.00") });

  for (const event of [partial.expire(), discounted.settle()]) {
    await shop.btcpayHook.send(event);
    expectOutcome(await shop.act("accept", await shop.newestEventId()), "applied");
  }
  await shop.expectStanding("player-1", paidThrough("2026-05-10"));
});

test("accepting needs BTCPay's word, and can be tried again", async (t) => {
  const shop = await startShop(t);
  const { first } = await lateInvoice(shop);
  shop.bursar.network.intercept(/\/invoices\//, faults.status(500), { times: 1 });

  expectError(await shop.act("accept", first), 503, "provider_unavailable");
  await shop.expectNoBilling();
  expectOutcome(await shop.act("accept", first), "applied");
});

test("a PayPal event cannot be accepted", async (t) => {
  const shop = await startShop(t);
  const { id } = await strandedSale(shop);

  expectError(await shop.act("accept", id), 409, "conflict");
  await shop.expectStanding("player-1", FREE);
});

test("a dismissed event is no longer retried, and only a held one can be dismissed", async (t) => {
  const shop = await startShop(t);
  const { id } = await strandedSale(shop);

  expectOutcome(await shop.act("dismiss", id), "ignored");
  expectError(await shop.act("dismiss", id), 409, "conflict");
  await shop.putOffReconciliation();
  const calls = shop.bursar.network.calls.length;
  shop.bursar.clock.advance(DAY);
  await shop.bursar.runJobs();
  assert.equal(shop.bursar.network.calls.length, calls);
  assert.deepEqual(await shop.verdicts(), ["applied", "ignored"]);
  await shop.expectStanding("player-1", FREE);
});

test("a large forgery is logged without its body, so there is nothing to replay", async (t) => {
  const shop = await startShop(t);
  const large = withByteChanged(shop.btcpay.signBytes(Buffer.alloc(500_000, " ")));
  expectStatus(await shop.btcpayHook.deliver(large), 401);

  expectError(await shop.act("replay", await shop.newestEventId()), 409, "conflict");
  assert.ok(JSON.stringify(await shop.bursar.db.dump()).length < 50_000);
});
