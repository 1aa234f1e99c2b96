import type { Schemas } from "../api/types.ts";

export const PROVIDERS: Record<Schemas["Provider"], string> = {
  paypal: "PayPal",
  btcpay: "BTCPay",
  zaprite: "Zaprite",
  manual: "Granted",
};
