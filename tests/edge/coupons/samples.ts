import { unique } from "../../harness/game.ts";
import { type Checkout, CHECKOUTS } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import { reason } from "../access/props.ts";
import type { Samples } from "../samples.ts";

const newCoupon = () => ({ code: unique(), percent_off: 10 });

export default {
  requests: {
    "checkout.quote": () => ({ body: { player: unique(), plan: CITIZEN.code } }),
    "coupon.create": () => ({ body: newCoupon() }),
    "coupon.revoke": async (stage) => ({
      path: { coupon: await stage.create("coupons", newCoupon()) },
      body: { reason },
    }),
    "coupon.take_back": async (stage) => {
      const coupon = newCoupon();
      await stage.create("coupons", coupon);
      const order = {
        player: unique(),
        plan: CITIZEN.code,
        provider: "btcpay",
        coupon: coupon.code,
      };
      const { reference } = await stage.office.master.create<Checkout>(CHECKOUTS, order);
      // Other samples connect other stores, so the checkout's invoice may be at one of those.
      const metadata = { player: order.player, plan: order.plan };
      const invoice = stage.shop.btcpay.createInvoice({
        id: reference,
        price: CITIZEN.price,
        metadata,
      });
      await stage.shop.btcpayHook.send(invoice.settle());
      return {
        path: { coupon_redemption: await stage.newest("coupon-redemptions") },
        body: { reason },
      };
    },
  },
  standing: { coupon: (stage) => stage.create("coupons", newCoupon()) },
  postedReads: ["checkout.quote"],
  fillBrand: (api) => api.create(`${ADMIN}/coupons`, newCoupon()),
} satisfies Samples;
