import type { Schemas } from "../api/types.ts";

export const PROVIDERS: Record<Schemas["Provider"], string> = {
  paypal: "PayPal",
  btcpay: "BTCPay",
  zaprite: "Zaprite",
  manual: "Granted",
};

/** Those that a player can pay through, with their names. */
export const PAYING_PROVIDERS = (["paypal", "btcpay", "zaprite"] as const).map(
  (provider): [Schemas["Provider"], string] => [provider, PROVIDERS[provider]],
);
