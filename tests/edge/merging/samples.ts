import { usd } from "../../simulators/wire.ts";
import { newPlayer, reason, RESIDENT } from "../access/props.ts";
import type { Samples } from "../samples.ts";

export default {
  requests: {
    "player.transfer_assets": async (stage) => ({
      path: { player: await newPlayer(stage, "1.00") },
      body: { to: RESIDENT, balances: [{ name: "main", balance: usd("1.00") }], reason },
    }),
    "player.merge": async (stage) => ({
      path: { player: await newPlayer(stage, "1.00") },
      body: { into: RESIDENT, reason },
    }),
  },
  // Their samples move money.
  reviewed: { "player.transfer_assets": true, "player.merge": true },
} satisfies Samples;
