import { expectStatus } from "../../harness/api.ts";
import { desk } from "../../harness/desk.ts";
import { game, unique } from "../../harness/game.ts";
import { usd } from "../../simulators/wire.ts";
import { tools } from "../access/props.ts";
import type { Stage } from "../access/stage.ts";
import type { Samples } from "../samples.ts";

const request = () => ({ amount: usd("1.00"), reference: unique() });

async function newWithdrawal(stage: Stage): Promise<{ id: string }> {
  const { withdraw, player } = tools(stage);
  return expectStatus(await withdraw(await player(unique(), "1.00")), 201);
}

export default {
  requests: {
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
  },
  fillBrand: async (api, player) => {
    await game(api).act(`players/${player}/adjust`, { amount: usd("1.00") });
    expectStatus(await desk(api).withdraw(player), 201);
  },
  encrypted: async (api, player) => {
    await game(api).act(`players/${player}/adjust`, { amount: usd("1.00") });
    expectStatus(await desk(api).withdraw(player, "1.00", { note: "To my bank." }), 201);
    return ["withdrawals"];
  },
} satisfies Samples;
