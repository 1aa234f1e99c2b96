/** Data that several features' tests set up behind the console's back. */

import type { Api } from "../../harness/api.ts";
import { API, unique } from "../../harness/game.ts";
import { must } from "../../harness/selling.ts";
import { ADMIN, type Shop } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";
import type { Demo } from "./demo.ts";

export const requestFunds = (
  master: Api,
  kind: "deposits" | "withdrawals",
  player: string,
  dollars: string,
) => master.create(`${API}/${kind}`, { player, amount: usd(dollars), reference: unique() });

export function soldAtPayPal(shop: Shop, player: string) {
  const subscription = shop.subscribe(player);
  return {
    id: subscription.id,
    events: [subscription.activate(), subscription.charge().complete()],
  };
}

/** The address of the player's newest payment or subscription. */
export async function pageOf(master: Api, collection: string, player: string): Promise<string> {
  const [item] = await master.list<{ id: string }>(`${ADMIN}/${collection}`, { player });
  return `/admin/${collection}/${must(item).id}`;
}

/** Gives commands to the game, such as resetting a password, somewhere to go. */
export async function addGameEndpoint({ network, master }: Demo): Promise<void> {
  network.serve("https://game.example.com", () => Promise.resolve(new Response()));
  await master.create(`${ADMIN}/endpoints`, { url: "https://game.example.com/hooks" });
}
