import { expectStatus } from "../../harness/api.ts";
import { CITIZEN } from "../../harness/shop.ts";
import { plain } from "../access/props.ts";
import type { MakeSample, Samples } from "../samples.ts";

/** An invoice that was paid late, which waits for a person. */
const onHeldEvent: MakeSample = async ({ shop }) => {
  const invoice = shop.invoice("player-2");
  invoice.expire();
  const answer = await shop.btcpayHook.deliver(shop.btcpay.sign(invoice.pay()));
  return { path: { webhook: expectStatus(answer, 200).id } };
};

/** An invoice that says neither who paid it nor for what. */
const onNamelessEvent: MakeSample = async ({ shop }) => {
  const invoice = shop.btcpay.createInvoice({ price: CITIZEN.price, metadata: {} });
  const answer = await shop.btcpayHook.deliver(shop.btcpay.sign(invoice.settle()));
  const body = { player: "player-2", plan: CITIZEN.code, reason: "They wrote in." };
  return { path: { webhook: expectStatus(answer, 200).id }, body };
};

export default {
  requests: {
    "webhook.replay": plain,
    "webhook.dismiss": onHeldEvent,
    "webhook.accept": onHeldEvent,
    "webhook.assign": onNamelessEvent,
  },
  standing: { webhook: (stage) => stage.newest("webhooks") },
  auditedReads: ["webhook.view_raw"],
} satisfies Samples;
