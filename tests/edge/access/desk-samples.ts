/** Samples for the routes about brands and the finance desk. */

import { expectStatus } from "../../harness/api.ts";
import { desk } from "../../harness/desk.ts";
import { game, unique } from "../../harness/game.ts";
import { RETURN_URL } from "../../harness/selling.ts";
import { usd } from "../../simulators/wire.ts";
import { RESIDENT } from "./game-samples.ts";
import type { MakeSample } from "./samples.ts";
import type { Stage } from "./stage.ts";

const reason = "A sample.";
const tools = ({ office }: Stage) => ({ ...game(office.master), ...desk(office.master) });
const notice = () => ({ kind: "notice", title: unique() });
const request = () => ({ amount: usd("1.00"), reference: unique() });

const onNewContent =
  (body?: object): MakeSample =>
  async (stage) => ({ path: { content: await stage.create("content", notice()) }, body });

async function newWithdrawal(stage: Stage): Promise<{ id: string }> {
  const { withdraw, player } = tools(stage);
  return expectStatus(await withdraw(await player(unique(), "1.00")), 201);
}

const onNewAgent =
  (body: object, before?: string, beforeBody?: object): MakeSample =>
  async (stage) => {
    const agent = await tools(stage).agent();
    if (before) await tools(stage).act(`agents/${agent}/${before}`, beforeBody);
    return { path: { agent }, body };
  };

export const DESK_SAMPLES: Record<string, MakeSample> = {
  "brand.edit": () => ({ body: { name: unique() } }),
  "global_settings.edit": () => ({ body: { config: { maintenance_message: unique() } } }),
  "settings.import": () => ({ body: { config: { frontend_config: { title: unique() } } } }),
  "allowed_provider.switch": () => ({ path: { provider: "paypal" }, body: { enabled: true } }),
  "allowed_provider.inherit": () => ({}),
  "operator.limit_brands": async (stage) => ({
    path: { user: await stage.create("operators", { email: `${unique()}@example.com` }) },
    body: { brands: [1] },
  }),
  "content.create": () => ({ body: notice() }),
  "content.replace": onNewContent(notice()),
  "content.remove": onNewContent(),

  "deposit.start_checkout": () => ({
    body: { player: RESIDENT, amount: usd("1.00"), provider: "btcpay", return_url: RETURN_URL },
  }),
  "deposit.report": () => ({ body: { player: RESIDENT, ...request() } }),
  "deposit.decide": async (stage) => ({
    path: { deposit: (await tools(stage).deposit(RESIDENT)).id },
    body: { action: "approve" },
  }),
  "deposit.decide_many": async (stage) => ({
    body: { action: "approve", deposits: [(await tools(stage).deposit(RESIDENT)).id] },
  }),
  "withdrawal.request": async (stage) => ({
    body: { player: await tools(stage).player(unique(), "1.00"), ...request() },
  }),
  "withdrawal.review": async (stage) => ({
    path: { withdrawal: (await newWithdrawal(stage)).id },
    body: { verdict: "approve" },
  }),
  "withdrawal.pay": async (stage) => {
    const withdrawal = await newWithdrawal(stage);
    expectStatus(await tools(stage).step(withdrawal, "review", "approve"), 200);
    return { path: { withdrawal: withdrawal.id }, body: { verdict: "pay" } };
  },

  "agent.create": () => ({ body: { name: "An agent", commission_rate: "0.2" } }),
  "agent.edit": onNewAgent({ commission_rate: "0.3" }),
  "agent.lock": onNewAgent({ reason }),
  "agent.unlock": onNewAgent({ reason }, "lock"),
  "agent.reset_password": () => ({}),
  "agent.report_login": () => ({ body: { device: unique() } }),
  "agent.request_withdrawal": (stage) =>
    onNewAgent(request(), "adjust", { amount: usd("1.00") })(stage),
  "balance.adjust_agent": () => ({ body: { amount: usd("1.00"), reason } }),
  "player.assign_agent": async (stage) => ({
    path: { player: await tools(stage).player() },
    body: { agent: await tools(stage).agent() },
  }),
};
