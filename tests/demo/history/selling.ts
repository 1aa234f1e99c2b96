/** What Bursar itself did lately: checkouts, a refund, a grant, a repair, and calls to the game. */

import { expectStatus } from "../../harness/api.ts";
import { type Checkout, CHECKOUTS, must, RETURN_URL } from "../../harness/selling.ts";
import { ADMIN, type Callers, CITIZEN, OWNER, type Shop } from "../../harness/shop.ts";
import type { Network } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";
import type { Schedule } from "./schedule.ts";

const GAME_URL = "https://game.example.com";

export function addSelling(schedule: Schedule, { master }: Callers, shop: Shop, network: Network) {
  const checkout = (player: string, provider: string) =>
    master.create<Checkout>(CHECKOUTS, {
      player,
      provider,
      plan: CITIZEN.code,
      return_url: RETURN_URL,
    });
  const newest = async (collection: string, player: string) =>
    must((await master.list<{ id: string }>(`${ADMIN}/${collection}`, { player }))[0]).id;

  network.serve(GAME_URL, () => Promise.resolve(new Response(null, { status: 204 })));
  schedule.ago(4.4, () =>
    master.create(`${ADMIN}/endpoints`, { url: `${GAME_URL}/bursar`, description: "Game server" }),
  );

  schedule.ago(4.1, async () => {
    const { reference } = await checkout("stardrift", "btcpay");
    await shop.btcpayHook.send(must(shop.btcpay.api.invoices.get(reference)).settle());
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
