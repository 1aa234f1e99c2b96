/** What went wrong lately, and waits for an operator. */

import { expectStatus } from "../../client/api.ts";
import { CITIZEN, monthlyPlan, OWNER, type Shop } from "../../client/shop.ts";
import { forgersKey } from "../../simulators/paypal/certificate.ts";
import { usd } from "../../simulators/wire.ts";
import type { Schedule } from "./schedule.ts";

/** A plan that somebody made at PayPal for a sale, and never mapped. */
export const UNMAPPED = { ...monthlyPlan("sale", usd("5.00")), paypal_plan_id: "P-WINTERSALE" };

export function addTroubles(schedule: Schedule, shop: Shop): void {
  const { paypal, paypalHook, btcpayHook } = shop;

  for (const [player, days] of Object.entries({ frostbyte: 1.8, icegiant: 0.7 })) {
    schedule.ago(days, () => {
      const subscription = shop.subscribe(player, UNMAPPED);
      return paypalHook.send(subscription.activate(), subscription.charge().complete());
    });
  }

  schedule.ago(3.2, () => {
    const invoice = shop.invoice("halfmoon", OWNER);
    invoice.pay("18.40");
    invoice.expire();
    return btcpayHook.send(invoice.expiredPaidPartial());
  });

  schedule.ago(1.1, () => {
    const invoice = shop.invoice("latecomet", CITIZEN);
    invoice.expire();
    invoice.pay();
    return btcpayHook.send(invoice.paidAfterExpiration());
  });

  schedule.ago(5.6, () => {
    const anonymous = paypal.subscribe({ planId: CITIZEN.paypal_plan_id, price: CITIZEN.price });
    return paypalHook.send(anonymous.activate());
  });

  schedule.ago(2.6, async () => {
    const event = shop.subscribe("freeloader", OWNER).activate();
    const forged = paypal.sign(event, { privateKey: await forgersKey() });
    expectStatus(await paypalHook.deliver(forged), 401);
  });
}
