import { onNewSubscription } from "../access/props.ts";
import type { Samples } from "../samples.ts";

export default {
  requests: {
    "subscription.reconcile": onNewSubscription({}),
  },
} satisfies Samples;
