import { expectError } from "../../harness/api.ts";
import type { Samples } from "../samples.ts";

export default {
  requests: {
    "provider.connect_btcpay": ({ shop }) => ({ body: shop.btcpay.connection }),
    "provider.authorize_btcpay": ({ shop }) => ({ body: { url: shop.btcpay.url } }),
  },
  publicPaths: ["/api/v1/providers/btcpay/callback", "/webhooks/btcpay/{connection}"],
  // It only makes a link. The connection, made at the callback, is queued.
  reviewed: { "provider.authorize_btcpay": false },
  // authorize.test.ts has the cases in a sandbox.
  masterOutsideSandbox: ["provider.authorize_btcpay"],
  callbacks: {
    "webhook.receive_btcpay": {
      url: ({ shop }) => shop.btcpayHook.path,
      expectTooDeep: (answer) => expectError(answer, 401, "delivery_rejected"),
    },
    "provider.finish_btcpay": {
      expectTooDeep: (answer) => expectError(answer, 422, "invalid_fields"),
    },
  },
} satisfies Samples;
