import { click, type Tour } from "../tour.ts";

export default {
  Providers: {
    "connect-paypal": click("Connect PayPal"),
    "connect-btcpay": click("Connect BTCPay"),
    "connect-zaprite": click("Connect Zaprite"),
    reconnect: click("Reconnect"),
  },
} satisfies Tour;
