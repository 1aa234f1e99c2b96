import Banknote from "@lucide/svelte/icons/banknote";
import House from "@lucide/svelte/icons/house";
import Repeat from "@lucide/svelte/icons/repeat";

import { type Feature, pageUnder } from "../shell/feature.ts";
import { waiting } from "../shell/waiting.svelte.ts";
import OverviewPage from "./overview/OverviewPage.svelte";
import PaymentPage from "./PaymentPage.svelte";
import PaymentsPage from "./PaymentsPage.svelte";
import SubscriptionPage from "./SubscriptionPage.svelte";
import SubscriptionsPage from "./SubscriptionsPage.svelte";

export default {
  screens: [
    {
      title: "Overview",
      path: "/admin",
      icon: House,
      sidebar: { group: "Main", position: 10 },
      page: OverviewPage,
      count: () => waiting.counts.alerts,
    },
    {
      title: "Payments",
      path: "/admin/payments",
      icon: Banknote,
      sidebar: { group: "Main", position: 20 },
      needs: "payment.list",
      page: PaymentsPage,
      detail: PaymentPage,
    },
    {
      title: "Subscriptions",
      path: "/admin/subscriptions",
      icon: Repeat,
      sidebar: { group: "Main", position: 30 },
      needs: "subscription.list",
      page: SubscriptionsPage,
      detail: SubscriptionPage,
    },
  ],
  links: { subscription: pageUnder("/admin/subscriptions"), payment: pageUnder("/admin/payments") },
  alertLinks: {
    payment_pending: pageUnder("/admin/payments"),
    payment_booked_too_high: pageUnder("/admin/payments"),
    payment_unexplained: pageUnder("/admin/payments"),
    too_much_time_given: pageUnder("/admin/subscriptions"),
    credit_not_taken_back: pageUnder("/admin/payments"),
    upgrade_stuck: pageUnder("/admin/subscriptions"),
    second_subscription: pageUnder("/admin/players"),
  },
} satisfies Feature;
