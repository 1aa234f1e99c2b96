/** When providers lose their webhooks. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { FIRST_MONTH, FREE, noon, paidThrough } from "../../harness/index.ts";
import {
  alertKinds,
  HAT,
  must,
  type SellingShop,
  startSelling,
  wait,
} from "../../harness/selling.ts";
import { ADMIN, OWNER } from "../../harness/shop.ts";
import type { BtcPayEvent } from "../../simulators/btcpay/invoice.ts";
import { DAY, HOUR, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import type { PayPalEvent } from "../../simulators/paypal/events.ts";
import { usd } from "../../simulators/wire.ts";

const differences = ({ bursar }: SellingShop) =>
  bursar.master.list<{ player: string; effects: unknown[] }>(`${ADMIN}/differences`);

/** Two months of a shop's life, and how each player stands along the way. */
async function playStory(t: TestContext, webhooks: "arrive" | "are lost") {
  const shop = await startSelling(t);
  const { bursar, subscribe, invoice } = shop;
  shop.paypal.api.pageSize = 7;
  const arrives = webhooks === "arrive";
  const paypal = (...events: PayPalEvent[]) => shop.paypalHook.send(...(arrives ? events : []));
  const btcpay = (...events: BtcPayEvent[]) => shop.btcpayHook.send(...(arrives ? events : []));

  const standings: unknown[] = [];
  const takeStock = async () => {
    await wait(bursar, HOUR, 5);
    const players = await bursar.master.list<{ id: string }>(`${ADMIN}/players`);
    for (const id of players.map(({ id }) => id).sort()) {
      const { active, tier, paid_through, access_until, features, subscriptions } =
        await shop.entitlement(id);
      standings.push({
        id,
        active,
        tier,
        paid_through,
        access_until,
        features,
        statuses: subscriptions.map(({ status }) => status),
      });
    }
    const payments = (await shop.payments()).map(
      ({ player, status, refunded, dispute }) =>
        `${String(player)} ${status} ${refunded.amount} ${String(dispute)}`,
    );
    // BTCPay sends several events about one late invoice, and reconciliation makes one.
    const held = await shop.events({ status: "held" });
    standings.push(payments.sort(), new Set(held.map(({ reason }) => reason)));
  };

  const viaCheckout = shop.subscriptionAt(await shop.checkout("renews", "paypal", OWNER));
  const [cancels, fails, isRefunded, disputes] = [
    subscribe("cancels"),
    subscribe("fails"),
    subscribe("refunded"),
    subscribe("disputes"),
  ];
  for (const each of [viaCheckout, cancels, fails, isRefunded, disputes])
    await paypal(each.activate(), each.charge().complete());
  await paypal(shop.orderAt(await shop.checkout("hat", "paypal", HAT)).approve());
  const [turnsInvalid, late] = [invoice("invalid"), invoice("late")];
  await btcpay(
    shop.invoiceAt(await shop.checkout("prepays", "btcpay")).settle(),
    invoice("prepays").settle(),
    turnsInvalid.settle(),
  );
  await btcpay(late.expire(), late.pay());
  const hint = shop.zaprite.change(
    (await shop.checkout("zaprite", "zaprite", HAT)).reference,
    "PAID",
  );
  if (arrives) await shop.zapriteHook.send(hint);
  await takeStock();

  bursar.clock.set(noon("2026-03-20"));
  await paypal(
    cancels.cancel(),
    must(isRefunded.sales[0]).refund(),
    must(viaCheckout.sales[0]).refund(usd("1.00")),
    must(disputes.sales[0]).openDispute(),
  );
  await btcpay(turnsInvalid.mark("Invalid"));
  await takeStock();

  bursar.clock.set(noon("2026-04-10"));
  await paypal(
    viaCheckout.charge().complete(),
    fails.failPayment(),
    must(disputes.sales[0]).resolveDispute("BUYER"),
  );
  await takeStock();
  await shop.expectStanding("renews", paidThrough("2026-05-10", OWNER));
  await shop.expectStanding("prepays", paidThrough("2026-05-10"));
  return { standings, differences: await differences(shop), alerts: await alertKinds(bursar) };
}

test("with every webhook dropped, reconciliation alone reaches the same entitlements", async (t) => {
  const [delivered, dropped] = [await playStory(t, "arrive"), await playStory(t, "are lost")];
  assert.deepEqual(dropped.standings, delivered.standings);

  assert.deepEqual(
    [delivered.differences.filter(({ player }) => player !== "hat"), delivered.alerts],
    [[], ["held_events"]],
  );
  assert.deepEqual(dropped.alerts, ["differences_found", "held_events"]);
  const reported = new Set(dropped.differences.map(({ player }) => player));
  assert.deepEqual(
    reported,
    new Set([
      "renews",
      "cancels",
      "fails",
      "refunded",
      "disputes",
      "prepays",
      "invalid",
      "late",
      "zaprite",
    ]),
  );
});

test("each subscription is compared too, for a change that PayPal made no event of", async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypal, expectStanding } = shop;
  const [daily, byHand] = [await shop.subscribed("daily"), await shop.subscribed("by-hand")];
  for (const { sale } of [daily, byHand]) sale.refund();
  paypal.api.events.clear();
  const prepaid = shop.invoice("prepaid");
  await shop.btcpayHook.send(prepaid.settle());
  prepaid.mark("Invalid");

  for (const player of ["by-hand", "prepaid"]) {
    const path = `${ADMIN}/subscriptions/${(await shop.subscriptionOf(player)).id}/reconcile`;
    const reconcile = async () =>
      expectStatus(await bursar.master.post<{ effects: unknown[] }>(path), 200).effects.length;
    assert.deepEqual([await reconcile(), await reconcile()], [2, 0], player);
    await expectStanding(player, FREE);
  }
  await expectStanding("daily", FIRST_MONTH);
  await wait(bursar, DAY);
  await expectStanding("daily", FREE);
  assert.deepEqual(
    (await differences(shop)).map(({ player }) => player),
    ["daily", "prepaid", "by-hand"],
  );
});

test("a long list of invoices is paged through, and what is not ours or was dismissed is left", async (t) => {
  const shop = await startSelling(t);
  const { bursar, btcpay, invoice } = shop;
  const late = invoice("late");
  late.expire();
  await shop.btcpayHook.send(late.pay());
  const [held] = await shop.events({ status: "held" });
  expectStatus(await bursar.master.post(`${ADMIN}/webhooks/${must(held).id}/dismiss`), 200);
  for (let count = 0; count < 25; count += 1) invoice(`player-${count}`).settle();
  for (let count = 0; count < 110; count += 1)
    btcpay.createInvoice({ price: usd("3.00"), metadata: { orderId: "coffee" } }).settle();

  await wait(bursar, HOUR, 4);
  assert.equal((await shop.payments()).length, 25);
  assert.equal((await differences(shop)).length, 25);
  assert.deepEqual(await shop.events({ status: "held" }), []);
});

test("a failing provider raises an alert, stops no other, and is caught up with afterwards", async (t) => {
  const shop = await startSelling(t);
  const { bursar, expectStanding } = shop;
  const recover = bursar.network.intercept(/api-m\.paypal/, faults.rateLimited);
  const subscription = shop.subscribe("player-1");
  subscription.activate();
  subscription.charge().complete();
  shop.invoice("player-2").settle();

  await wait(bursar, 15 * MINUTE);
  await expectStanding("player-2", FIRST_MONTH);
  await wait(bursar, 30 * MINUTE);
  assert.deepEqual(await alertKinds(bursar), ["differences_found", "provider_failing"]);

  recover();
  await wait(bursar, 2 * DAY);
  await expectStanding("player-1", FIRST_MONTH);
  assert.deepEqual(await alertKinds(bursar), ["differences_found"]);
});
