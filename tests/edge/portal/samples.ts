import { API, unique } from "../../harness/game.ts";
import { CITIZEN } from "../../harness/shop.ts";
import { newPlan } from "../access/props.ts";
import type { Samples } from "../samples.ts";

export default {
  requests: {
    "portal.issue_link": () => ({ body: { player: unique() } }),
    "checkout.quote_own": () => ({ body: { plan: CITIZEN.code } }),
    "checkout.start_own": async (stage) => {
      const plan = newPlan();
      await stage.create("plans", plan);
      return { body: { plan: plan.code, provider: "btcpay" } };
    },
  },
  postedReads: ["checkout.quote_own"],
  publicPaths: ["/portal"],
  personalData: {
    store: ({ office, player, mark }) =>
      office.master.create(`${API}/portal-sessions`, {
        player,
        return_url: `https://game.example.com/${mark}`,
      }),
    tables: ["portal_links"],
  },
} satisfies Samples;
