import { expectError } from "../../harness/api.ts";
import { unique } from "../../harness/game.ts";
import { monthlyPlan } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";
import { newPlan } from "../access/props.ts";
import type { Samples } from "../samples.ts";

export default {
  requests: {
    "provider.connect_paypal": ({ shop }) => ({ body: shop.paypal.connection }),
    "plan.map_paypal_plan": () => ({ body: { paypal_plan_id: `P-${unique()}` } }),
    "plan.unmap_paypal_plan": async (stage) => {
      const plan = monthlyPlan(unique(), usd("1.00"));
      return {
        path: { plan: await stage.create("plans", plan), paypal_plan: plan.paypal_plan_id },
      };
    },
    "plan.create_at_paypal": async (stage) => {
      const plan = { ...newPlan(), paypal_plan_id: undefined };
      return { path: { plan: await stage.create("plans", plan) } };
    },
  },
  publicPaths: ["/webhooks/paypal/{connection}"],
  callbacks: {
    "webhook.receive_paypal": {
      url: ({ shop }) => shop.paypalHook.path,
      expectTooDeep: (answer) => expectError(answer, 401, "delivery_rejected"),
    },
  },
} satisfies Samples;
