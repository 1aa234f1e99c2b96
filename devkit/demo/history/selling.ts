/** What Bursar itself did lately: checkouts, a refund, a grant, a repair, and calls to the game. */

import assert from "node:assert/strict";

import { expectStatus } from "../../client/api.ts";

import { ADMIN, type Callers, CITIZEN, OWNER, type Shop } from "../../client/shop.ts";
import type { Network } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";
import type { Schedule } from "./schedule.ts";

const GAME_URL = "https://game.example.com";

/** The demo's own game, which takes every message. */
export function serveGame(network: Network): void {
  network.serve(GAME_URL, () => new Response(null, { status: 204 }));
}

export function addSelling(schedule: Schedule, { master }: Callers, shop: Shop, network: Network) {
  const checkout = (player: string, provider: string) =>
    master.create<{ reference: string }>("/api/v1/checkouts", {
      player,
      provider,
      plan: CITIZEN.code,
      return_url: `${GAME_URL}/thanks`,
    });
  const newest = async (collection: string, player: string) =>
    (await master.list<{ id: string }>(`${ADMIN}/${collection}`, { player }))[0]?.id ??
    assert.fail(`${player} has no ${collection}`);

  serveGame(network);
  schedule.ago(4.4, () =>
    master.create(`${ADMIN}/endpoints`, { url: `${GAME_URL}/bursar`, description: "Game server" }),
  );

  schedule.ago(4.1, async () => {
    const { reference } = await checkout("stardrift", "btcpay");
    const invoice = shop.btcpay.api.invoices.get(reference) ?? assert.fail("BTCPay has no invoice");
    await shop.btcpayHook.send(invoice.settle());
  });
  schedule.ago(3.9, async () => {
    const path = `${ADMIN}/payments/${await newest("payments", "stardrift")}/refunds`;
    await master.create(path, { amount: usd("1.00"), reason: "The servers were down for a week" });
  });

  schedule.ago(2.2, () =>
    master.create(`${ADMIN}/grants`, {
      player: "champion",
      plan: OWNER.code,
      until: schedule.daysAgo(-28),
      reason: "Won the tournament",
    }),
  );

  schedule.ago(6.5, async () => {
    const batch = { name: "Stream giveaway", plan: CITIZEN.code, days: 14, count: 5 };
    const { codes } = await master.create<{ codes: string[] }>(`${ADMIN}/gift-codes`, batch);
    await master.create("/api/v1/players/cometchaser/redemptions", { code: codes[0] });
  });

  schedule.ago(5.9, async () => {
    await master.create(`${ADMIN}/coupons`, {
      code: "LAUNCH30",
      percent_off: 30,
      periods: 3,
      max_per_player: 1,
    });
    const order = {
      player: "bargainhunter",
      plan: CITIZEN.code,
      provider: "paypal",
      coupon: "LAUNCH30",
      return_url: GAME_URL,
    };
    const { reference } = await master.create<{ reference: string }>("/api/v1/checkouts", order);
    const subscription =
      shop.paypal.api.subscriptions.get(reference) ?? assert.fail("PayPal has no subscription");
    await shop.paypalHook.send(subscription.activate(), ...subscription.bill());
  });

  // PayPal's webhook for the payment never comes, so reconciliation finds it.
  schedule.ago(1.5, async () => {
    const subscription = shop.subscribe("quietsignal");
    await shop.paypalHook.send(subscription.activate());
    subscription.charge().complete();
    const id = await newest("subscriptions", "quietsignal");
    expectStatus(await master.post(`${ADMIN}/subscriptions/${id}/reconcile`), 200);
  });

  schedule.ago(0.02, () => checkout("windowshopper", "paypal"));
}
