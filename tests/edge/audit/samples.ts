import type { MakeSample, Samples } from "../samples.ts";

const onReviewItem: MakeSample = async (stage) => ({
  path: { audit_entry: await stage.reviewItem() },
  body: { reason: "Looked at." },
});

export default {
  requests: {
    "audit.export": () => ({ query: { format: "csv", limit: "1" } }),
    "review.acknowledge": onReviewItem,
    "review.flag": onReviewItem,
  },
  auditedReads: ["audit.export"],
} satisfies Samples;
