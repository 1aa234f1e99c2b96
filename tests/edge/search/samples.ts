import type { Samples } from "../samples.ts";

export default {
  requests: {
    "search.run": () => ({ query: { q: "player-1" } }),
  },
} satisfies Samples;
