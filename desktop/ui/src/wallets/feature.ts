import BookOpen from "@lucide/svelte/icons/book-open";

import type { Feature } from "../shell/feature.ts";
import { links } from "../shell/links.ts";
import { withQuery } from "../shell/router.svelte.ts";
import LedgerPage from "./LedgerPage.svelte";

export default {
  screens: [
    {
      title: "Ledger",
      path: "/admin/ledger",
      icon: BookOpen,
      sidebar: { group: "Game", position: 20 },
      needs: "ledger.list",
      parts: ["finance_desk", "agents", "regions"],
      page: LedgerPage,
    },
  ],
  links: {
    balance: (id: string): string =>
      id.startsWith("agt_") ? links.agent(id) : withQuery(links.player(id), { view: "wallets" }),
  },
  alertLinks: { ledger_mismatch: () => "/admin/ledger" },
} satisfies Feature;
