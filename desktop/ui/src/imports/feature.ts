import PackageOpen from "@lucide/svelte/icons/package-open";

import type { Feature } from "../shell/feature.ts";
import ImportPage from "./ImportPage.svelte";
import ImportsPage from "./ImportsPage.svelte";

export default {
  screens: [
    {
      title: "Move in",
      path: "/admin/imports",
      icon: PackageOpen,
      sidebar: { group: "Set-up", position: 25 },
      needs: "import.list",
      page: ImportsPage,
      detail: ImportPage,
    },
  ],
} satisfies Feature;
