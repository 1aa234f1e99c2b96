import { expectStatus } from "../../harness/api.ts";
import { desk } from "../../harness/desk.ts";
import { unique } from "../../harness/game.ts";
import { RETURN_URL } from "../../harness/selling.ts";
import { usd } from "../../simulators/wire.ts";
import { RESIDENT, tools } from "../access/props.ts";
import type { Samples } from "../samples.ts";

const request = () => ({ amount: usd("1.00"), reference: unique() });

export default {
  requests: {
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
  },
  fillBrand: async (api, player) => {
    const { deposit, decide } = desk(api);
    expectStatus(await decide(await deposit(player), "approve"), 200);
  },
} satisfies Samples;
