import Package from "@lucide/svelte/icons/package";

import { type Feature, pageUnder } from "../shell/feature.ts";
import CataloguePage from "./CataloguePage.svelte";
import PlanPage from "./PlanPage.svelte";

export default {
  screens: [
    {
      title: "Products and plans",
      path: "/admin/plans",
      icon: Package,
      sidebar: { group: "Set-up", position: 10 },
      needs: "plan.list",
      page: CataloguePage,
      detail: PlanPage,
    },
  ],
  links: { plan: pageUnder("/admin/plans"), product: () => "/admin/plans" },
} satisfies Feature;
