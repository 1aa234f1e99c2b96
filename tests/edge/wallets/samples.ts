import { unique } from "../../harness/game.ts";
import { usd } from "../../simulators/wire.ts";
import { newPlayer, reason } from "../access/props.ts";
import type { MakeSample, Samples } from "../samples.ts";

const posting: MakeSample = async (stage) => ({
  path: { player: await newPlayer(stage, "1.00") },
  body: { reference: unique(), amount: usd("1.00") },
});

export default {
  requests: {
    "balance.adjust": () => ({ body: { amount: usd("1.00"), reason } }),
    "wallet.credit": posting,
    "wallet.debit": posting,
  },
} satisfies Samples;
