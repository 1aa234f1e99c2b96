import { desk } from "../../harness/desk.ts";
import { unique } from "../../harness/game.ts";
import { usd } from "../../simulators/wire.ts";
import { plain, reason, tools } from "../access/props.ts";
import type { MakeSample, Samples } from "../samples.ts";

const request = () => ({ amount: usd("1.00"), reference: unique() });

const onNewAgent =
  (body: object, before?: string, beforeBody?: object): MakeSample =>
  async (stage) => {
    const agent = await tools(stage).agent();
    if (before) await tools(stage).act(`agents/${agent}/${before}`, beforeBody);
    return { path: { agent }, body };
  };

export default {
  requests: {
    "agent.create": () => ({ body: { name: "An agent", commission_rate: "0.2" } }),
    "agent.edit": onNewAgent({ commission_rate: "0.3" }),
    "agent.lock": onNewAgent({ reason }),
    "agent.unlock": onNewAgent({ reason }, "lock"),
    "agent.reset_password": plain,
    "agent.report_login": () => ({ body: { device: unique() } }),
    "agent.request_withdrawal": (stage) =>
      onNewAgent(request(), "adjust", { amount: usd("1.00") })(stage),
    "balance.adjust_agent": () => ({ body: { amount: usd("1.00"), reason } }),
    "player.assign_agent": async (stage) => ({
      path: { player: await tools(stage).player() },
      body: { agent: await tools(stage).agent() },
    }),
  },
  standing: { agent: (stage) => tools(stage).agent() },
  fillBrand: (api, player) => desk(api).agent("0.1", player),
} satisfies Samples;
