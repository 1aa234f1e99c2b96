/** Refunds: never more than was paid, and never twice. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { FIRST_MONTH, FREE, type ShopOptions } from "../../harness/index.ts";
import { alertKinds, keyed, must, type Refund, startSelling, wait } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";

interface PaymentDetail {
  status: string;
  refunded: { amount: string };
  refundable: { amount: string };
  refunds: Refund[];
  permissions: { canRefund: boolean };
}

async function start(t: TestContext, options?: ShopOptions) {
  const shop = await startSelling(t, options);
  const { master } = shop.bursar;
  const handle = async (atProvider: { id: string }) => {
    const path = `${ADMIN}/payments/${(await shop.paymentOf(atProvider)).id}`;
    const detail = (api = master) => api.read<PaymentDetail>(path);
    return {
      detail,
      refund: (amount?: string, api = master) =>
        api.post<Refund>(`${path}/refunds`, { reason: "Asked for", amount: amount && usd(amount) }),
      /** What is refunded, what is left, and each refund's status. */
      standing: async () => {
        const { refunded, refundable, refunds } = await detail();
        return [refunded.amount, refundable.amount, ...refunds.map(({ status }) => status)];
      },
    };
  };
  const paidAtPayPal = async (player: string) => {
    const { sale } = await shop.subscribed(player);
    return { sale, ...(await handle(sale)) };
  };
  const paidAtBtcPay = async (player: string) => {
    const invoice = shop.invoice(player);
    await shop.btcpayHook.send(invoice.settle());
    return handle(invoice);
  };
  return { ...shop, paidAtPayPal, paidAtBtcPay, made: shop.paypal.api.commerce.refunds };
}

test("partial refunds add up, and PayPal's own webhooks do not count them again", async (t) => {
  const { paidAtPayPal, paypalHook, paypalEvent, expectStanding } = await start(t);
  const payment = await paidAtPayPal("player-1");

  expectStatus(await payment.refund("2.00"), 201);
  await paypalHook.send(paypalEvent("PAYMENT.SALE.REFUNDED"));
  assert.deepEqual(await payment.standing(), ["2.00", "3.00", "completed"]);
  await expectStanding("player-1", FIRST_MONTH);
  for (const amount of ["3.01", "0.00", "-1.00"])
    expectInvalid(await payment.refund(amount), "amount");

  assert.deepEqual(expectStatus(await payment.refund(), 201).amount, usd("3.00"));
  await paypalHook.send(paypalEvent("PAYMENT.SALE.REFUNDED"));
  assert.deepEqual(await payment.standing(), ["5.00", "0.00", "completed", "completed"]);
  await expectStanding("player-1", FREE);
  expectError(await payment.refund(), 409, "conflict");
  assert.equal((await payment.detail()).permissions.canRefund, false);
});

test("operators at once cannot refund more than was paid", async (t) => {
  const { bursar, btcpay, paidAtPayPal, paidAtBtcPay } = await start(t);
  for (const payment of [await paidAtPayPal("player-1"), await paidAtBtcPay("player-2")]) {
    const answers = await bursar.db.race(
      Array.from({ length: 8 }, () => () => payment.refund("2.00")),
    );
    assert.deepEqual(
      answers.map(({ status }) => status).sort(),
      [201, 201, 422, 422, 422, 422, 422, 422],
    );
    assert.deepEqual((await payment.standing()).slice(0, 2), ["4.00", "1.00"]);
  }
  assert.equal(bursar.network.callsTo(/paypal.*\/refund$/).length, 2);
  assert.equal(btcpay.api.pullPayments.length, 2);
});

test("a double click with one Idempotency-Key refunds once", async (t) => {
  const { bursar, btcpay, paidAtBtcPay } = await start(t);
  const payment = await paidAtBtcPay("player-1");
  const click = () => payment.refund("1.00", bursar.master.with({ "idempotency-key": "click" }));

  const answers = [...(await bursar.db.race([click, click])), await click()];
  assert.equal(new Set(answers.map((answer) => expectStatus(answer, 201).id)).size, 1);
  assert.deepEqual(await payment.standing(), ["1.00", "4.00", "link_issued"]);
  assert.equal(btcpay.api.pullPayments.length, 1);
});

test("whatever fails between intent and outcome, PayPal refunds once", async (t) => {
  const { bursar, made, paidAtPayPal, paypalHook, paypalEvent } = await start(t);
  const { db, network } = bursar;
  type Refunding = () => Promise<unknown>;
  const mishaps: Record<string, (refund: Refunding) => Promise<unknown>> = {
    "PayPal is down": (refund) => (
      network.intercept(/\/refund$/, faults.status(503), { times: 1 }),
      refund()
    ),
    "PayPal says to slow down": (refund) => (
      network.intercept(/\/refund$/, faults.rateLimited, { times: 1 }),
      refund()
    ),
    "the answer is lost": (refund) => (network.loseAnswer(/\/refund$/), refund()),
    "the answer is lost and the webhook comes first": async (refund) => {
      network.loseAnswer(/\/refund$/);
      await refund();
      await paypalHook.send(paypalEvent("PAYMENT.SALE.REFUNDED"));
    },
    "the intent is saved and reports an error": (refund) =>
      db.withFault({ when: "after", times: 1 }, refund),
    "the outcome is not saved": (refund) =>
      db.withFault({ when: "before", skip: 1, times: 1 }, refund),
    "the outcome is saved and reports an error": (refund) =>
      db.withFault({ when: "after", skip: 1, times: 1 }, refund),
  };
  for (const [name, mishap] of Object.entries(mishaps)) {
    const [payment, before] = [await paidAtPayPal(name), made.size];
    await bursar.settle();
    await mishap(async () => expectStatus(await payment.refund("2.00"), 201));
    expectInvalid(await payment.refund("3.01"), "amount");
    await wait(bursar, 2 * MINUTE, 2);
    assert.deepEqual(
      [made.size - before, ...(await payment.standing())],
      [1, "2.00", "3.00", "completed"],
      name,
    );
  }

  const [payment, before] = [await paidAtPayPal("the intent is not saved"), made.size];
  await bursar.settle();
  expectError(
    await db.withFault({ when: "before" }, () => payment.refund()),
    503,
    "storage_unavailable",
  );
  await wait(bursar, 2 * MINUTE);
  assert.deepEqual([made.size - before, ...(await payment.standing())], [0, "0.00", "5.00"]);
});

test("a refusal frees the amount, and a pending refund holds it until it is done", async (t) => {
  const { bursar, paypal, made, paidAtPayPal, expectStanding } = await start(t);
  const refusedOne = await paidAtPayPal("player-1");
  refusedOne.sale.refund(usd("4.00"));
  const refusal = expectError(await refusedOne.refund(), 422, "provider_refused");
  assert.match(refusal.message, /REFUND_AMOUNT_EXCEEDED/);
  assert.deepEqual(await refusedOne.standing(), ["0.00", "5.00", "failed"]);

  const slowOne = await paidAtPayPal("player-2");
  paypal.api.commerce.refundStatus = "PENDING";
  const { reference } = expectStatus(await slowOne.refund(), 201);
  await wait(bursar, 2 * MINUTE);
  assert.deepEqual(await slowOne.standing(), ["0.00", "0.00", "pending"]);
  must(made.get(must(reference))).status = "COMPLETED";
  await wait(bursar, 2 * MINUTE);
  assert.deepEqual(await slowOne.standing(), ["5.00", "0.00", "completed"]);
  await expectStanding("player-2", FREE);
});

test("PayPal is not asked again once it may have forgotten the request id", async (t) => {
  const { bursar, paidAtPayPal } = await start(t);
  const payment = await paidAtPayPal("player-1");
  const recover = bursar.network.intercept(/\/refund$/, faults.status(503));
  expectStatus(await payment.refund(), 201);
  recover();

  await wait(bursar, 46 * DAY);
  assert.deepEqual(await payment.standing(), ["0.00", "0.00", "unknown"]);
  assert.equal(bursar.network.callsTo(/\/refund$/).length, 1);
});

for (const version of ["1.13", "2.4"] as const) {
  test(`BTCPay ${version} makes a claim link, which only those who may refund can see`, async (t) => {
    const { bursar, btcpay, paidAtBtcPay, expectStanding } = await start(t, {
      btcpay: { version },
    });
    const payment = await paidAtBtcPay("player-1");
    const { claim_url, reference } = expectStatus(await payment.refund(), 201);
    assert.deepEqual(
      btcpay.api.pullPayments.map(({ viewLink, amount }) => [viewLink, amount]),
      [[claim_url, "5.00"]],
    );
    await expectStanding("player-1", FREE);

    const { api } = await keyed(bursar, "read-only");
    const shown = [
      await payment.detail(api),
      await api.list(`${ADMIN}/refunds`),
      await bursar.master.list(`${ADMIN}/audit`),
    ];
    assert.ok(!JSON.stringify(shown).includes(must(reference)));
  });
}

test("a claim link is never made twice, even when it cannot be found", async (t) => {
  const { bursar, btcpay, paidAtBtcPay } = await start(t);
  const { network, master } = bursar;
  const foundOne = await paidAtBtcPay("player-1");
  network.loseAnswer(/\/refund$/);
  assert.equal(
    expectStatus(await foundOne.refund(), 201).claim_url,
    btcpay.api.pullPayments[0]?.viewLink,
  );

  // As for a key that may not list pull payments.
  network.intercept(/\/pull-payments/, faults.status(403));
  const [madeOne, unmadeOne] = [await paidAtBtcPay("player-2"), await paidAtBtcPay("player-3")];
  network.loseAnswer(/\/refund$/);
  const made = expectStatus(await madeOne.refund(), 201);
  network.intercept(/\/refund$/, faults.status(502), { times: 1 });
  const unmade = expectStatus(await unmadeOne.refund(), 201);
  await wait(bursar, DAY, 2);
  expectError(await madeOne.refund(), 409, "conflict");
  assert.equal(btcpay.api.pullPayments.length, 2);
  assert.deepEqual(await alertKinds(bursar), ["refund_unclear", "refund_unclear"]);

  const resolve = ({ id }: Refund, reference?: string) =>
    master.post<Refund>(`${ADMIN}/refunds/${id}/resolve`, { reason: "Looked", reference });
  const pullPayment = must(btcpay.api.pullPayments.find(({ name }) => name.includes(made.id)));
  assert.equal(
    expectStatus(await resolve(made, pullPayment.id), 200).claim_url,
    pullPayment.viewLink,
  );
  expectStatus(await resolve(unmade), 200);
  expectError(await resolve(made), 409, "conflict");
  assert.deepEqual(await madeOne.standing(), ["5.00", "0.00", "link_issued"]);
  assert.deepEqual(await unmadeOne.standing(), ["0.00", "5.00", "failed"]);
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), []);
});

test("a dispute is shown, raises an alert, and stops refunds until it is over", async (t) => {
  const { bursar, paidAtPayPal, paypalHook } = await start(t);
  const payment = await paidAtPayPal("player-1");
  await paypalHook.send(payment.sale.openDispute());
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), ["dispute_open"]);
  assert.equal((await bursar.master.list(`${ADMIN}/payments`, { dispute: "open" })).length, 1);
  expectError(await payment.refund(), 409, "conflict");

  await paypalHook.send(payment.sale.resolveDispute("SELLER"));
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), []);
  expectStatus(await payment.refund(), 201);
});
