import ChartColumn from "@lucide/svelte/icons/chart-column";

import type { Feature } from "../shell/feature.ts";
import StatisticsPage from "./StatisticsPage.svelte";

export default {
  screens: [
    {
      title: "Statistics",
      path: "/admin/statistics",
      icon: ChartColumn,
      sidebar: { group: "Finance desk", position: 40 },
      needs: "statistics.list",
      parts: ["finance_desk"],
      page: StatisticsPage,
    },
  ],
} satisfies Feature;
