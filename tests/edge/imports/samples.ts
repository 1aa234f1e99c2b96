import { sold } from "../access/props.ts";
import type { Samples } from "../samples.ts";

export default {
  requests: {
    "subscription.import": (stage) => ({ body: [sold(stage).subscription.id] }),
  },
} satisfies Samples;
