import ArrowUpFromLine from "@lucide/svelte/icons/arrow-up-from-line";

import type { Feature } from "../shell/feature.ts";
import { waiting } from "../shell/waiting.svelte.ts";
import WithdrawalsPage from "./WithdrawalsPage.svelte";

export default {
  screens: [
    {
      title: "Withdrawals",
      path: "/admin/withdrawals",
      icon: ArrowUpFromLine,
      sidebar: { group: "Finance desk", position: 20 },
      needs: "withdrawal.list",
      parts: ["finance_desk", "agents"],
      page: WithdrawalsPage,
      count: () => waiting.counts.withdrawals,
    },
  ],
  links: { withdrawal: () => "/admin/withdrawals?view=all" },
} satisfies Feature;
