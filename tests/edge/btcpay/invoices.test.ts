/** What each state of a BTCPay invoice buys. The invoice is read from BTCPay, never from the event. */

import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import {
  expectOutcome,
  FIRST_MONTH,
  FREE,
  lapsedSince,
  noon,
  paidThrough,
  startShop,
  type TestShop,
} from "../../harness/index.ts";
import { CITIZEN, OWNER } from "../../harness/shop.ts";
import type { BtcPayEvent } from "../../simulators/btcpay/invoice.ts";
import { HOUR, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";

const METADATA = { player: "player-1", plan: CITIZEN.code };

function deliver({ btcpay, btcpayHook }: TestShop, event: BtcPayEvent) {
  return btcpayHook.deliver(btcpay.sign(event));
}

for (const version of ["1.13", "2.4"] as const) {
  describe(`BTCPay ${version}`, () => {
    const options = { btcpay: { version } };

    test("an invoice is fulfilled when it settles, once for all its events", async (t) => {
      const shop = await startShop(t, options);
      const invoice = shop.invoice("player-1");
      await shop.btcpayHook.send(invoice.created(), invoice.pay(), invoice.processing());
      await shop.expectNoBilling();

      await shop.btcpayHook.send(invoice.settle(), invoice.paymentSettled(), invoice.settle());
      await shop.expectStanding("player-1", FIRST_MONTH);
      assert.deepEqual(
        (await shop.payments()).map(({ reference, amount }) => [reference, amount]),
        [[invoice.id, usd("5.00")]],
      );
    });

    test("an over-paid invoice buys one period", async (t) => {
      const shop = await startShop(t, options);
      const invoice = shop.invoice("player-1");

      await shop.btcpayHook.send(invoice.pay("12.00"));
      expectOutcome(await deliver(shop, invoice.settle()), "applied");
      await shop.expectStanding("player-1", FIRST_MONTH);
    });

    test("a late payment, which never settles, is held for the owner", async (t) => {
      const shop = await startShop(t, options);
      const invoice = shop.invoice("player-1");
      expectOutcome(await deliver(shop, invoice.expire()), "ignored");

      expectOutcome(await deliver(shop, invoice.pay()), "held", "paid_late");
      if (version === "2.4") {
        expectOutcome(await deliver(shop, invoice.paidAfterExpiration()), "held", "paid_late");
      }
      await shop.expectNoBilling();
    });

    test("an invoice that expires partly paid is held for the owner", async (t) => {
      const shop = await startShop(t, options);
      const invoice = shop.invoice("player-1");
      expectOutcome(await deliver(shop, invoice.pay("2.00")), "ignored");

      expectOutcome(await deliver(shop, invoice.expire()), "held", "paid_partially");
      if (version === "2.4") {
        expectOutcome(await deliver(shop, invoice.expiredPaidPartial()), "held", "paid_partially");
      }
      await shop.expectNoBilling();
    });

    test("marking it settled at BTCPay fulfils it from then, and ends the hold", async (t) => {
      const shop = await startShop(t, options);
      const invoice = shop.invoice("player-1");
      await shop.btcpayHook.send(invoice.pay("2.00"), invoice.expire());
      shop.bursar.clock.set(noon("2026-03-25"));

      expectOutcome(await deliver(shop, invoice.mark("Settled")), "applied");
      await shop.expectStanding("player-1", paidThrough("2026-04-25"));
      assert.deepEqual(await shop.events({ status: "held" }), []);
    });

    test("marking it invalid takes its period away", async (t) => {
      const shop = await startShop(t, options);
      const [kept, invalidated] = [shop.invoice("player-1"), shop.invoice("player-1")];
      const settlement = invalidated.settle();
      await shop.btcpayHook.send(kept.settle(), settlement);
      await shop.expectStanding("player-1", paidThrough("2026-05-10"));
      shop.bursar.clock.advance(HOUR);

      expectOutcome(await deliver(shop, invalidated.mark("Invalid")), "applied");
      await shop.expectStanding("player-1", FIRST_MONTH);
      await shop.btcpayHook.send(settlement);
      await shop.expectStanding("player-1", FIRST_MONTH);
    });

    test("a payment that never confirms buys nothing, unless it is marked later", async (t) => {
      const shop = await startShop(t, options);
      const invoice = shop.invoice("player-1");
      await shop.btcpayHook.send(invoice.pay());
      await shop.btcpayHook.send(invoice.invalidate());
      await shop.expectStanding("player-1", FREE);

      shop.bursar.clock.set(noon("2026-03-11"));
      await shop.btcpayHook.send(invoice.mark("Settled"));
      await shop.expectStanding("player-1", paidThrough("2026-04-11"));
    });
  });
}

test("prepaid periods add up, keep the day of the month, and have no grace", async (t) => {
  const { bursar, btcpayHook, invoice, expectStanding } = await startShop(t);
  for (const [paidOn, through] of [
    ["2028-01-31", "2028-02-29"],
    ["2028-02-10", "2028-03-31"],
    ["2028-02-10", "2028-04-30"],
  ] as const) {
    bursar.clock.set(noon(paidOn));
    await btcpayHook.send(invoice("player-1").settle());
    await expectStanding("player-1", paidThrough(through));
  }

  bursar.clock.set(noon("2028-04-30"));
  await expectStanding("player-1", lapsedSince("2028-04-30"));
  bursar.clock.set(noon("2028-05-03"));
  await btcpayHook.send(invoice("player-1").settle());
  await expectStanding("player-1", paidThrough("2028-06-03"));
});

test("the player and the plan are the invoice's, whatever the event says", async (t) => {
  const shop = await startShop(t);
  const metadata = { player: "player-2", plan: OWNER.code };

  await shop.btcpayHook.send({ ...shop.invoice("player-1").settle(), metadata });
  await shop.expectStanding("player-1", FIRST_MONTH);
  await shop.expectStanding("player-2", FREE);
});

test("editing a fulfilled invoice's metadata does not fulfil it again", async (t) => {
  const shop = await startShop(t);
  const metadata = { ...METADATA };
  const invoice = shop.btcpay.createInvoice({ price: CITIZEN.price, metadata });
  await shop.btcpayHook.send(invoice.settle());

  metadata.player = "player-2";
  shop.bursar.clock.advance(HOUR);
  await shop.btcpayHook.send(invoice.mark("Settled"));
  await shop.expectStanding("player-1", FIRST_MONTH);
  await shop.expectStanding("player-2", FREE);
});

test("an invoice that does not fit a plan and a player is held, with the reason", async (t) => {
  const shop = await startShop(t);
  for (const [price, metadata, reason] of [
    [usd("4.99"), METADATA, "wrong_amount"],
    [usd("5.01"), METADATA, "wrong_amount"],
    [{ amount: "5.00", currency: "EUR" }, METADATA, "wrong_amount"],
    [usd("5.00"), { ...METADATA, plan: OWNER.code }, "wrong_amount"],
    [usd("5.00"), { ...METADATA, plan: "unheard_of" }, "unknown_plan"],
    [usd("5.00"), { player: "player-1" }, "no_plan"],
    [usd("5.00"), { plan: CITIZEN.code }, "no_player"],
  ] as const) {
    const settlement = shop.btcpay.createInvoice({ price, metadata }).settle();
    expectOutcome(await deliver(shop, settlement), "held", reason);
  }
  await shop.expectNoBilling();
});

test("an amount is compared as a number, however many decimals it has", async (t) => {
  const shop = await startShop(t);
  for (const amount of ["5", "5.0", "5.00000000"]) {
    const invoice = shop.btcpay.createInvoice({ price: usd(amount), metadata: METADATA });
    expectOutcome(await deliver(shop, invoice.settle()), "applied");
  }
  await shop.expectStanding("player-1", paidThrough("2026-06-10"));
});

test("an event that says settled waits until the invoice is", async (t) => {
  const shop = await startShop(t);
  const invoice = shop.invoice("player-1");
  const premature = { ...invoice.pay(), type: "InvoiceSettled" };
  expectOutcome(await deliver(shop, premature), "held", "not_settled");
  await shop.expectNoBilling();

  invoice.settle();
  shop.bursar.clock.advance(10 * MINUTE);
  await shop.bursar.runJobs();
  await shop.expectStanding("player-1", FIRST_MONTH);
});

test("events that concern no invoice of ours are ignored without asking BTCPay", async (t) => {
  const shop = await startShop(t);
  const event = shop.invoice("player-1").settle();
  const testButton = { ...event, invoiceId: "__test__8f1c__test__", metadata: null };

  for (const each of [testButton, { ...event, type: "PayoutCreated", invoiceId: undefined }]) {
    expectOutcome(await deliver(shop, each), "ignored");
  }
  assert.deepEqual(shop.bursar.network.calls, []);
  await shop.expectNoBilling();
});

// A 503 makes BTCPay send it again, which helps only when the fault will pass by itself.
for (const [name, fault, status, reason] of [
  ["429", faults.rateLimited, 503, "provider_unavailable"],
  ["500", faults.status(500), 503, "provider_unavailable"],
  ["a web page", faults.maintenancePage, 503, "provider_unavailable"],
  ["403", faults.status(403), 200, "provider_refused"],
  ["a redirect", faults.redirect("https://elsewhere.example.com/"), 200, "provider_refused"],
] as const) {
  test(`while BTCPay answers with ${name} nothing is granted; a job finishes it`, async (t) => {
    const shop = await startShop(t);
    const recover = shop.bursar.network.intercept(/\/invoices\//, fault);
    expectStatus(await deliver(shop, shop.invoice("player-1").settle()), status);
    assert.deepEqual(await shop.verdicts(), [reason]);
    await shop.expectNoBilling();

    recover();
    shop.bursar.clock.advance(10 * MINUTE);
    await shop.bursar.runJobs();
    await shop.expectStanding("player-1", FIRST_MONTH);
    assert.deepEqual(await shop.verdicts(), ["applied"]);
  });
}

test("a redelivery finishes what BTCPay's outage left", async (t) => {
  const { bursar, btcpay, btcpayHook, invoice, expectStanding, verdicts } = await startShop(t);
  bursar.network.intercept(/\/invoices\//, faults.status(502), { times: 1 });
  const delivery = btcpay.sign(invoice("player-1").settle());
  expectStatus(await btcpayHook.deliver(delivery), 503);

  expectOutcome(await btcpayHook.deliver(btcpay.redeliver(delivery)), "applied");
  await expectStanding("player-1", FIRST_MONTH);
  assert.deepEqual(await verdicts(), ["applied"]);
});

test("an answer that is about another invoice or store grants nothing", async (t) => {
  const shop = await startShop(t);
  for (const difference of [{ id: "AnotherInvoice" }, { storeId: "AnotherStore" }]) {
    const invoice = shop.invoice("player-1");
    const settlement = invoice.settle();
    const answer = () => Response.json({ ...invoice.toResource(), ...difference });
    shop.bursar.network.intercept(/\/invoices\//, answer, { times: 1 });
    expectOutcome(await deliver(shop, settlement), "held", "provider_refused");
  }
  await shop.expectNoBilling();
});
