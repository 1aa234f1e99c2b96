import { unique } from "../../harness/game.ts";
import type { Samples } from "../samples.ts";

export default {
  requests: {
    "operator.leave": async (stage) => ({
      path: { user: await stage.create("operators", { email: `${unique()}@example.com` }) },
    }),
  },
  // It takes scopes away.
  reviewed: { "operator.leave": true },
} satisfies Samples;
