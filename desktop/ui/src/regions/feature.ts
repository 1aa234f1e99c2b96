import Orbit from "@lucide/svelte/icons/orbit";

import { type Feature, pageUnder } from "../shell/feature.ts";
import RegionPage from "./RegionPage.svelte";
import RegionsPage from "./RegionsPage.svelte";

export default {
  screens: [
    {
      title: "Regions",
      path: "/admin/regions",
      icon: Orbit,
      sidebar: { group: "Game", position: 10 },
      needs: "region.list",
      parts: ["regions"],
      page: RegionsPage,
      detail: RegionPage,
    },
  ],
  links: { region: pageUnder("/admin/regions") },
} satisfies Feature;
