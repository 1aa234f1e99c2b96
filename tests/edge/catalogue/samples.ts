import { unique } from "../../harness/game.ts";
import { monthlyPlan } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";
import { named } from "../access/props.ts";
import type { Samples } from "../samples.ts";

export default {
  requests: {
    "product.create": named,
    "product.edit": () => ({ body: { name: unique() } }),
    "plan.create": () => ({ body: monthlyPlan(unique(), usd("1.00")) }),
    "plan.edit": () => ({ body: { name: unique() } }),
  },
  standing: {
    product: (stage) => stage.newest("products"),
    plan: (stage) => stage.newest("plans"),
  },
  publicPaths: ["/api/v1/public/plans"],
} satisfies Samples;
