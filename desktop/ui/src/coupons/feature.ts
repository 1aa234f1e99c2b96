import TicketPercent from "@lucide/svelte/icons/ticket-percent";

import type { Feature } from "../shell/feature.ts";
import CouponPage from "./CouponPage.svelte";
import CouponsPage from "./CouponsPage.svelte";

export default {
  screens: [
    {
      title: "Coupons",
      path: "/admin/coupons",
      icon: TicketPercent,
      sidebar: { group: "Set-up", position: 14 },
      needs: "coupon.list",
      page: CouponsPage,
      detail: CouponPage,
    },
  ],
} satisfies Feature;
