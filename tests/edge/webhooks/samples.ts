import { expectStatus } from "../../harness/api.ts";
import { plain } from "../access/props.ts";
import type { MakeSample, Samples } from "../samples.ts";

/** An invoice that was paid late, which waits for a person. */
const onHeldEvent: MakeSample = async ({ shop }) => {
  const invoice = shop.invoice("player-2");
  invoice.expire();
  const answer = await shop.btcpayHook.deliver(shop.btcpay.sign(invoice.pay()));
  return { path: { webhook: expectStatus(answer, 200).id } };
};

export default {
  requests: {
    "webhook.replay": plain,
    "webhook.dismiss": onHeldEvent,
    "webhook.accept": onHeldEvent,
  },
  standing: { webhook: (stage) => stage.newest("webhooks") },
  auditedReads: ["webhook.view_raw"],
} satisfies Samples;
