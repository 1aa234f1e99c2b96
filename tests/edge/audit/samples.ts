import { ADMIN } from "../../harness/shop.ts";
import type { MakeSample, Samples } from "../samples.ts";

const onReviewItem: MakeSample = async (stage) => ({
  path: { audit_entry: await stage.reviewItem() },
  body: { reason: "Looked at." },
});

/** The bystander takes a scope from themselves, and the master key flags that. */
const onFlag: MakeSample = async ({ office, bystander }) => {
  const body = { scopes: ["admin.scopes.revoke"] };
  await office.change(bystander.id, "grant", body);
  const { api } = await office.signIn(bystander.account);
  const answer = await api.post(`${ADMIN}/operators/${bystander.id}/revoke`, body);
  const audit_entry = String((await office.entriesOf(answer))[0]?.seq);
  await office.master.post(`${ADMIN}/review-queue/${audit_entry}/flag`, { reason: "Why?" });
  return { path: { audit_entry }, body: { reason: "It was not needed." } };
};

export default {
  requests: {
    "audit.export": () => ({ query: { format: "csv", limit: "1" } }),
    "review.acknowledge": onReviewItem,
    "review.flag": onReviewItem,
    "review.reply": onFlag,
    "review.answer": onFlag,
  },
  auditedReads: ["audit.export"],
  reviewed: {
    "deposit.decide": true,
    "deposit.decide_many": true,
    "withdrawal.pay": true,
    "subscription.cancel_own": false,
  },
} satisfies Samples;
