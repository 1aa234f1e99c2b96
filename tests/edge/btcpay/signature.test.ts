/** Which BTCPay deliveries are believed. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectOutcome, expectRejection, FIRST_MONTH, startShop } from "../../harness/index.ts";
import { btcpayBody, needsReference, signedBtcPayVector } from "../../harness/reference.ts";
import { CITIZEN } from "../../harness/shop.ts";
import { withByteChanged, withHeaders } from "../../harness/tampering.ts";
import { DAY } from "../../simulators/clock.ts";

const MISMATCH = /signature does not match/;

function idsIn(body: Buffer) {
  return JSON.parse(body.toString()) as { storeId: string; invoiceId: string };
}

test("a delivery without the right HMAC is 401, and BTCPay is not asked", async (t) => {
  const { bursar, btcpay, btcpayHook, invoice, expectNoBilling } = await startShop(t);
  const event = invoice("player-1").settle();
  const genuine = btcpay.sign(event);
  const signature = genuine.headers["btcpay-sig"] ?? "";
  const signed = (value?: string) => withHeaders(genuine, { "btcpay-sig": value });
  const compact = Buffer.from(JSON.stringify(idsIn(genuine.body)));

  for (const [forged, cause] of [
    [withByteChanged(genuine), MISMATCH],
    [{ ...genuine, body: compact }, MISMATCH],
    [btcpay.sign(event, "another secret"), MISMATCH],
    [btcpay.sign(event, ""), MISMATCH],
    [signed(), /missing/],
    [signed("sha256="), /64 hex digits/],
    [signed(signature.slice(0, -2)), /64 hex digits/],
    [signed(signature.replace("sha256=", "")), /64 hex digits/],
  ] as const) {
    expectRejection(await btcpayHook.deliver(forged), cause);
  }
  await expectNoBilling();
  assert.deepEqual(bursar.network.calls, []);
  expectOutcome(await btcpayHook.deliver(genuine), "applied");
});

test("a correctly signed event of another store is 401", async (t) => {
  const { bursar, btcpay, btcpayHook, invoice, expectNoBilling } = await startShop(t);
  const event = { ...invoice("player-1").settle(), storeId: "AnotherStore" };

  expectRejection(await btcpayHook.deliver(btcpay.sign(event)), /another store/);
  await expectNoBilling();
  assert.deepEqual(bursar.network.calls, []);
});

test("there is no time window", async (t) => {
  const { bursar, btcpay, btcpayHook, invoice, expectStanding } = await startShop(t);
  const delivery = btcpay.sign(invoice("player-1").settle());
  bursar.clock.advance(20 * DAY);

  expectOutcome(await btcpayHook.deliver(btcpay.redeliver(delivery)), "applied");
  expectOutcome(await btcpayHook.deliver(delivery), "duplicate");
  await expectStanding("player-1", FIRST_MONTH);
});

test("a real signed InvoiceSettled verifies and is fulfilled", needsReference, async (t) => {
  const { secret, delivery } = signedBtcPayVector("invoice-settled.signed.json");
  const { storeId, invoiceId } = idsIn(delivery.body);
  const { btcpay, btcpayHook, expectStanding } = await startShop(t, {
    btcpay: { version: "1.13", storeId, webhookSecret: secret },
  });
  const metadata = { player: "player-1", plan: CITIZEN.code };
  btcpay.createInvoice({ id: invoiceId, price: CITIZEN.price, metadata }).settle();

  expectRejection(await btcpayHook.deliver(withByteChanged(delivery)), MISMATCH);
  expectOutcome(await btcpayHook.deliver(delivery), "applied");
  await expectStanding("player-1", FIRST_MONTH);
});

test("the official client's vector verifies, though it is no event", needsReference, async (t) => {
  const { secret, delivery } = signedBtcPayVector("php-client-vector.signed.json");
  const { btcpayHook, expectNoBilling } = await startShop(t, { btcpay: { webhookSecret: secret } });

  expectRejection(await btcpayHook.deliver(withByteChanged(delivery)), MISMATCH);
  expectOutcome(await btcpayHook.deliver(delivery), "held", "unreadable");
  await expectNoBilling();
});

test("real 1.x bodies of a sale that is not ours grant nothing", needsReference, async (t) => {
  const created = btcpayBody("invoice-created.json");
  const paid = btcpayBody("invoice-payment-settled.v1-lightning.json");
  const { storeId, invoiceId } = idsIn(paid);
  const { btcpay, btcpayHook, expectNoBilling } = await startShop(t, {
    btcpay: { version: "1.13", storeId },
  });
  btcpay.createInvoice({ id: invoiceId, price: CITIZEN.price, metadata: {} }).settle();

  expectOutcome(await btcpayHook.deliver(btcpay.signBytes(created)), "ignored");
  expectOutcome(await btcpayHook.deliver(btcpay.signBytes(paid)), "held", "no_player");
  await expectNoBilling();
});
