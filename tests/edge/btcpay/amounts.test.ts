/** A payment's amount is what BTCPay received. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { desk } from "../../harness/desk.ts";
import { game } from "../../harness/game.ts";
import { FIRST_MONTH, FREE, paidThrough } from "../../harness/index.ts";
import { alertKinds, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, monthlyPlan } from "../../harness/shop.ts";
import { HOUR, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";
import { startTill } from "./till.ts";

for (const version of ["1.13", "2.0", "2.4"] as const) {
  test(`BTCPay ${version}: 2.00 of 5.00, accepted or marked, books and refunds 2.00`, async (t) => {
    const shop = await startTill(t, version);
    for (const player of ["accepted", "marked"]) {
      const invoice = shop.invoice(player);
      invoice.pay("2.50");
      invoice.doubleSpend();
      invoice.pay("1.209", { fee: 300 });
      invoice.pay("0.80", { method: "lightning" });
      await shop.btcpayHook.send(invoice.expire());
      const held = await shop.held();
      assert.match(held.detail ?? "", /2\.00 of 5\.00 arrived/);
      assert.partialDeepStrictEqual(held, {
        amounts: { received: usd("2.00"), asked: usd("5.00") },
      });

      expectInvalid(await shop.accept(held, usd("5.00")), "amount");
      if (player === "accepted") expectStatus(await shop.accept(held), 200);
      else await shop.btcpayHook.send(invoice.mark("Settled"));
      assert.equal(await shop.booked(invoice), "completed: 2.00 of 5.00, 0.00 back");
      await shop.expectStanding(player, FIRST_MONTH);

      expectInvalid(await shop.refund(invoice, "5.00"), "amount");
      expectStatus(await shop.refund(invoice), 201);
      assert.equal(shop.btcpay.api.pullPayments.at(-1)?.amount, "2.00");
      await shop.expectStanding(player, FREE);
    }
  });

  test(`BTCPay ${version}: a payment that is confirmed too late goes to the owner`, async (t) => {
    const shop = await startTill(t, version);
    const [told, lost, unpaid] = [shop.invoice("told"), shop.invoice("lost"), shop.invoice("no")];
    for (const invoice of [told, lost, unpaid]) invoice.pay();
    unpaid.doubleSpend();
    await shop.btcpayHook.send(told.invalidate(), told.paymentSettled(), unpaid.invalidate());
    lost.invalidate();
    await wait(shop.bursar, HOUR);
    await wait(shop.bursar, HOUR);
    assert.deepEqual(await shop.verdicts(), ["paid_late", "paid_late", "applied", "paid_late"]);
    assert.ok((await alertKinds(shop.bursar)).includes("held_events"));
    assert.equal(await shop.booked(unpaid), "failed: 0.00 of 5.00, 0.00 back");

    expectStatus(await shop.accept(await shop.held()), 200);
    await wait(shop.bursar, HOUR);
    assert.equal((await shop.events()).length, 4);
    await shop.btcpayHook.send(lost.paymentSettled(), told.settle());
    assert.equal(await shop.booked(lost), "completed: 5.00 of 5.00, 0.00 back");
    assert.equal((await shop.entitlement("lost")).active, true);
    await shop.expectStanding("told", FREE);
  });
}

test("returning a surplus takes no time away", async (t) => {
  const shop = await startTill(t);
  const invoice = shop.invoice("player-1");
  await shop.btcpayHook.send(invoice.pay("12.00"), invoice.settle());
  expectStatus(await shop.refund(invoice, "7.00"), 201);
  assert.equal(await shop.booked(invoice), "partially_refunded: 12.00 of 5.00, 7.00 back");
  await shop.expectStanding("player-1", FIRST_MONTH);
});

test("an invoice that settles with little paid is held, and one marked with none books none", async (t) => {
  const shop = await startTill(t);
  const metadata = { player: "player-1", plan: CITIZEN.code };
  const little = shop.btcpay.createInvoice({ price: usd("5.00"), metadata, paymentTolerance: 99 });
  little.pay("0.10");
  await shop.btcpayHook.send(little.settle());
  await wait(shop.bursar, HOUR, 2);
  assert.deepEqual(await shop.verdicts(), ["paid_partially"]);

  shop.bursar.clock.set("2026-03-11T12:00:00Z");
  const none = shop.invoice("player-2");
  await shop.btcpayHook.send(none.mark("Settled"));
  assert.equal(await shop.booked(none), "completed: 0.00 of 5.00, 0.00 back");
  await shop.expectStanding("player-2", paidThrough("2026-04-11"));
  expectError(await shop.refund(none), 409, "conflict");
});

test("an amount that cannot be read is held, and not taken for the price", async (t) => {
  const shop = await startTill(t, "1.13");
  const settlement = shop.btcpay.sign(shop.invoice("player-1").settle());
  const recover = shop.bursar.network.intercept(/payment-methods/, faults.status(500));
  expectStatus(await shop.btcpayHook.deliver(settlement), 503);
  await shop.expectNoBilling();

  recover();
  await wait(shop.bursar, 10 * MINUTE);
  await shop.expectStanding("player-1", FIRST_MONTH);
});

test("a deposit is for what arrived", async (t) => {
  const shop = await startTill(t);
  const { master } = shop.bursar;
  const order = { player: "player-1", provider: "btcpay", amount: usd("20.00") };
  const invoice = shop.invoiceAt(await master.create("/api/v1/deposit-checkouts", order));
  invoice.pay("8.00");
  await shop.btcpayHook.send(invoice.expire());
  expectStatus(await shop.accept(await shop.held()), 200);
  await wait(shop.bursar, MINUTE);
  assert.partialDeepStrictEqual(await master.list(`${ADMIN}/deposits`), [{ amount: usd("8.00") }]);
});

test("reconciliation finds a settled invoice that has been archived", async (t) => {
  const shop = await startTill(t);
  const invoice = shop.invoice("player-1");
  invoice.settle();
  invoice.archived = true;
  await wait(shop.bursar, HOUR);
  await shop.expectStanding("player-1", FIRST_MONTH);
});

test("a price that BTCPay rounds is paid", async (t) => {
  const shop = await startTill(t);
  const plan = monthlyPlan("pesos", { amount: "1999.99", currency: "ARS" });
  await shop.bursar.master.create(`${ADMIN}/plans`, { ...plan, paypal_plan_id: undefined });
  const invoice = shop.invoiceAt(await shop.checkout("player-1", "btcpay", plan));
  await shop.btcpayHook.send(invoice.settle());
  assert.equal(await shop.booked(invoice), "completed: 2000.00 of 2000.00, 0.00 back");
  await shop.expectStanding("player-1", paidThrough("2026-04-10", plan));
});

test("an agent earns on what arrived, and not on what was asked", async (t) => {
  const shop = await startTill(t);
  const { agent, earnings } = desk(shop.bursar.master);
  const id = await agent("0.1", await game(shop.bursar.master).player("ada"));
  await wait(shop.bursar, MINUTE);
  const invoice = shop.invoice("ada");
  invoice.pay("2.00");
  await shop.btcpayHook.send(invoice.expire());
  expectStatus(await shop.accept(await shop.held()), 200);
  await wait(shop.bursar, MINUTE);
  assert.equal(await earnings(id), "0.20");
});
