import { unique } from "../../harness/game.ts";
import { CITIZEN } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";
import { newPlan, onNewSubscription, reason } from "../access/props.ts";
import type { Samples } from "../samples.ts";

const newGrant = () => ({ player: unique(), plan: CITIZEN.code, reason });

export default {
  requests: {
    "entitlement.view_batch": () => ({ body: { players: [unique()] } }),
    "grant.issue": () => ({ body: newGrant() }),
    "grant.revoke": async (stage) => ({
      path: { subscription: await stage.create("grants", newGrant()) },
      body: { reason },
    }),
    "payment.explain": async (stage) => {
      const subscription = stage.shop.subscribe(unique());
      const odd = subscription.charge(usd("0.10"));
      await stage.shop.paypalHook.send(subscription.activate(), odd.complete());
      return { path: { payment: await stage.newest("payments") }, body: { reason } };
    },
    "subscription.cancel": onNewSubscription({ reason }),
    "subscription.change_plan": async (stage) => {
      const plan = newPlan();
      stage.shop.paypal.api.commerce.addPlan(plan.paypal_plan_id, plan.price);
      await stage.create("plans", plan);
      return onNewSubscription({ plan: plan.code, reason })(stage);
    },
  },
  standing: {
    subscription: (stage) => stage.newest("subscriptions"),
    payment: (stage) => stage.newest("payments"),
  },
  auditedReads: ["payment.export"],
  postedReads: ["entitlement.view_batch"],
} satisfies Samples;
