import { unique } from "../../harness/game.ts";
import { CHECKOUTS, RETURN_URL } from "../../harness/selling.ts";
import { CITIZEN } from "../../harness/shop.ts";
import type { Samples } from "../samples.ts";

const newCheckout = () => ({
  player: unique(),
  plan: CITIZEN.code,
  provider: "btcpay",
  return_url: RETURN_URL,
});

export default {
  requests: {
    "checkout.start": () => ({ body: newCheckout() }),
    "checkout.check": async ({ office }) => ({
      path: { checkout: (await office.master.create(CHECKOUTS, newCheckout())).id },
    }),
  },
  standing: {
    checkout: async ({ office }) => (await office.master.create(CHECKOUTS, newCheckout())).id,
  },
} satisfies Samples;
