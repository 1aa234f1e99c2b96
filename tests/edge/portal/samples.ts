import { API, unique } from "../../harness/game.ts";
import { newPlan } from "../access/props.ts";
import type { MakeSample, Samples } from "../samples.ts";

const ofNewPlan: MakeSample = async (stage) => {
  const plan = newPlan();
  await stage.create("plans", plan);
  return { body: { plan: plan.code, provider: "btcpay" } };
};

export default {
  requests: {
    "portal.issue_link": () => ({ body: { player: unique() } }),
    "checkout.quote_own": ofNewPlan,
    "checkout.start_own": ofNewPlan,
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
