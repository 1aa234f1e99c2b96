import ArrowDownToLine from "@lucide/svelte/icons/arrow-down-to-line";

import type { Feature } from "../shell/feature.ts";
import { links } from "../shell/links.ts";
import { waiting } from "../shell/waiting.svelte.ts";
import DepositsPage from "./DepositsPage.svelte";

export default {
  screens: [
    {
      title: "Deposits",
      path: "/admin/deposits",
      icon: ArrowDownToLine,
      sidebar: { group: "Finance desk", position: 10 },
      needs: "deposit.list",
      parts: ["finance_desk"],
      page: DepositsPage,
      count: () => waiting.counts.deposits,
    },
  ],
  links: { deposit: () => "/admin/deposits?view=all" },
  alertLinks: { deposit_refunded: (player): string => links.player(player) },
} satisfies Feature;
