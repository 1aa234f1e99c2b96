import { reason } from "../access/props.ts";
import type { Samples } from "../samples.ts";

/** A month closes once, so each request takes another. */
let monthsClosed = 0;

export default {
  requests: {
    "month.close": () => {
      const month = new Date(Date.UTC(1980, monthsClosed++)).toISOString().slice(0, 7);
      return { path: { month }, body: { reason } };
    },
    "movement.export": () => ({}),
  },
  standing: { month: () => "2026-03" },
  auditedReads: ["movement.export"],
} satisfies Samples;
