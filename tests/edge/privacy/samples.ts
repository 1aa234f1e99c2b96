import { newPlayer, reason } from "../access/props.ts";
import type { Samples } from "../samples.ts";

export default {
  requests: {
    "player.erase": async (stage) => {
      const player = await newPlayer(stage);
      return { path: { player }, body: { confirm: player, reason } };
    },
  },
  auditedReads: ["player.export"],
} satisfies Samples;
