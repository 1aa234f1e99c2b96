import Building from "@lucide/svelte/icons/building";
import Settings from "@lucide/svelte/icons/settings";

import type { Feature } from "../shell/feature.ts";
import BrandsPage from "./BrandsPage.svelte";
import SettingsPage from "./settings/SettingsPage.svelte";

export default {
  screens: [
    {
      title: "Settings",
      path: "/admin/settings",
      icon: Settings,
      sidebar: { group: "Set-up", position: 60 },
      needs: "settings.view",
      page: SettingsPage,
    },
    {
      title: "Brands",
      path: "/admin/brands",
      icon: Building,
      sidebar: { group: "Set-up", position: 70 },
      needs: "brand.list",
      page: BrandsPage,
    },
  ],
  links: { brand: () => "/admin/brands", install: () => "/admin/brands" },
} satisfies Feature;
