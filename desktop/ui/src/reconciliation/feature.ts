import GitCompare from "@lucide/svelte/icons/git-compare";

import type { Feature } from "../shell/feature.ts";
import ReconciliationPage from "./ReconciliationPage.svelte";

export default {
  screens: [
    {
      title: "Reconciliation",
      path: "/admin/reconciliation",
      icon: GitCompare,
      sidebar: { group: "Main", position: 60 },
      needs: "difference.list",
      page: ReconciliationPage,
    },
  ],
  alertLinks: { differences_found: () => "/admin/reconciliation" },
} satisfies Feature;
