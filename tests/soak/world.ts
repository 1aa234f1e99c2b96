/** What all parts of a soak share: the worker, the three providers and the counts. */

import { Bursar, type Lifetime } from "../harness/bursar.ts";
import { Endpoint, openShop } from "../harness/shop.ts";
import { BtcPay } from "../simulators/btcpay/index.ts";
import { PayPal } from "../simulators/paypal/index.ts";
import { Zaprite } from "../simulators/zaprite.ts";
import { Chance } from "./chance.ts";
import { Tally } from "./tally.ts";

export type World = Awaited<ReturnType<typeof openWorld>>;

export async function openWorld(lifetime: Lifetime, seed: number) {
  const bursar = await Bursar.start(lifetime);
  const { network, clock } = bursar;
  const paypal = await PayPal.start(network, clock, "live");
  const zaprite = new Zaprite(network);
  return {
    ...(await openShop(bursar, paypal, new BtcPay(network, clock))),
    bursar,
    zaprite,
    zapriteHook: await Endpoint.connect<object>(bursar, "zaprite", zaprite),
    chance: new Chance(String(seed)),
    tally: new Tally(),
    now: () => clock.now().getTime(),
  };
}

/** Runs the tasks in order, with several in flight. */
export async function together(tasks: (() => Promise<unknown>)[], atOnce = 8): Promise<void> {
  const queue = tasks.values();
  const lane = async () => {
    for (const task of queue) await task();
  };
  await Promise.all(Array.from({ length: atOnce }, lane));
}
