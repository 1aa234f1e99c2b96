/** What all parts of a soak share: the worker, the three providers and the counts. */

import { Bursar, type Lifetime } from "../harness/bursar.ts";
import { HAT } from "../harness/selling.ts";
import { ADMIN, Endpoint, openShop } from "../harness/shop.ts";
import { BtcPay } from "../simulators/btcpay/index.ts";
import { PayPal } from "../simulators/paypal/index.ts";
import { Zaprite } from "../simulators/zaprite.ts";
import { Chance } from "./chance.ts";
import { COUPON, PATRON, TASTER, TRIAL_DAYS } from "./plans.ts";
import { Tally } from "./tally.ts";
import type { Decision } from "./truth.ts";

export type World = Awaited<ReturnType<typeof openWorld>>;

export async function openWorld(lifetime: Lifetime, seed: number) {
  const bursar = await Bursar.start(lifetime);
  const { network, clock } = bursar;
  const paypal = await PayPal.start(network, clock, "live");
  const zaprite = new Zaprite(network);
  const shop = await openShop(bursar, paypal, new BtcPay(network, clock));
  paypal.api.commerce.addPlan(PATRON.paypal_plan_id, PATRON.price);
  paypal.api.commerce.addPlan(TASTER.paypal_plan_id, TASTER.price, {
    trials: [{ every: [TRIAL_DAYS, "DAY"] }],
  });
  for (const plan of [PATRON, TASTER, HAT])
    await bursar.master.create(`${ADMIN}/plans`, { ...plan, grace_days: 7 });
  const coupon = await bursar.master.create(`${ADMIN}/coupons`, COUPON);
  return {
    ...shop,
    couponId: coupon.id,
    /** The provider's id for the checkout at which each player redeemed it. */
    couponTakers: new Map<string, string>(),
    /** By the payment for an upgrade, the end of the time that it is for. */
    upgrades: new Map<string, number>(),
    decisions: [] as Decision[],
    /** When each invoice that took a while to settle did. */
    settledAt: new Map<string, number>(),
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
