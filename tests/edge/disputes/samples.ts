import { must } from "../../harness/selling.ts";
import { reason, sold } from "../access/props.ts";
import type { Stage } from "../access/stage.ts";
import type { Samples } from "../samples.ts";

async function newDispute(stage: Stage): Promise<string> {
  const { subscription, events } = sold(stage);
  const { paypal, paypalHook } = stage.shop;
  const opened = must(subscription.sales[0]).openDispute(paypal.api.disputes.awaitingSeller());
  await paypalHook.send(...events, opened);
  return String(opened.resource.dispute_id);
}

export default {
  requests: {
    "dispute.send_evidence": async (stage) => ({
      path: { dispute: await newDispute(stage) },
      body: { notes: reason },
    }),
    "dispute.accept": async (stage) => ({
      path: { dispute: await newDispute(stage) },
      body: { reason },
    }),
  },
  standing: { dispute: newDispute },
  auditedReads: ["dispute.draft"],
  reviewed: { "dispute.accept": true },
} satisfies Samples;
