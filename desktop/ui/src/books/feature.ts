import Calculator from "@lucide/svelte/icons/calculator";
import TrendingUp from "@lucide/svelte/icons/trending-up";

import type { Feature } from "../shell/feature.ts";
import BooksPage from "./BooksPage.svelte";
import GrowthPage from "./GrowthPage.svelte";

export default {
  screens: [
    {
      title: "Books",
      path: "/admin/books",
      icon: Calculator,
      sidebar: { group: "Main", position: 42 },
      needs: "month.list",
      page: BooksPage,
    },
    {
      title: "Growth",
      path: "/admin/growth",
      icon: TrendingUp,
      sidebar: { group: "Main", position: 44 },
      needs: "growth.view",
      page: GrowthPage,
    },
  ],
  links: { month: (month) => `/admin/books?month=${encodeURIComponent(month)}` },
} satisfies Feature;
