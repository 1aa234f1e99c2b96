/** A shop with short ways to set up plans, let PayPal bill by itself, and ask what was bought. */

import type { TestContext } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { must, startSelling } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, monthlyPlan, type Plan } from "../../harness/shop.ts";
import type { PlanOptions } from "../../simulators/paypal/plan.ts";
import type { Subscription } from "../../simulators/paypal/subscription.ts";
import { usd } from "../../simulators/wire.ts";

export interface MappedPlan extends Plan {
  id: string;
  paypal_plans: { id: string; on_sale: boolean; charges: string | null }[];
  warnings: string[];
}

export async function startCounter(t: TestContext) {
  const shop = await startSelling(t);
  const { bursar, paypal, paypalHook, btcpayHook } = shop;
  const admin = async <T>(path: string, body: object = {}) =>
    expectStatus(
      await bursar.master.post<T>(`${ADMIN}/${path}`, { reason: "Asked.", ...body }),
      200,
    );
  return {
    ...shop,
    admin,

    /** A plan at 5.00 a month unless `fields` say otherwise, with a PayPal plan on these terms. */
    plan: (
      code: string,
      terms?: PlanOptions,
      fields: Partial<Plan> & Record<string, unknown> = {},
    ) => {
      const plan = { ...monthlyPlan(code, usd("5.00")), ...fields };
      paypal.api.commerce.addPlan(plan.paypal_plan_id, plan.price, terms);
      return bursar.master.create<MappedPlan>(`${ADMIN}/plans`, plan);
    },

    planOf: async ({ code }: { code: string }) =>
      must((await bursar.master.list<MappedPlan>(`${ADMIN}/plans`)).find((it) => it.code === code)),

    prepay: async (player: string, plan: Plan = CITIZEN) => {
      const invoice = shop.invoice(player, plan);
      await btcpayHook.send(invoice.settle());
      return invoice;
    },

    /** Checks out at PayPal and approves, and PayPal takes what is due at once. */
    signUp: async (player: string, plan: { code: string } = CITIZEN) => {
      const subscription = shop.subscriptionAt(await shop.checkout(player, "paypal", plan));
      await paypalHook.send(subscription.activate(), ...subscription.bill());
      return subscription;
    },

    /** Moves the clock to PayPal's next attempt, which comes a while after 10:00. */
    billNext: async (subscription: Subscription, options?: { isDeclined: boolean }) => {
      await bursar.settle();
      bursar.clock.set(new Date(subscription.nextAttempt.getTime() + 47 * 60_000).toISOString());
      await paypalHook.send(...subscription.bill(options));
    },

    /** Oldest first: what each payment bought, and its days. */
    bought: async (player: string) =>
      (await shop.payments())
        .filter((it) => it.player === player)
        .map(({ bought, period }) =>
          [bought, period?.starts_at.slice(5, 10), period?.ends_at.slice(5, 10)].join(" ").trim(),
        )
        .reverse(),

    paidThroughOf: async (player: string) => {
      await bursar.settle();
      return (await shop.entitlement(player)).paid_through?.slice(0, 10);
    },
  };
}
