import { click, follow, type Tour } from "../tour.ts";

export default {
  Coupons: { "new-coupon": click("New coupon"), coupon: follow("LAUNCH30") },
} satisfies Tour;
