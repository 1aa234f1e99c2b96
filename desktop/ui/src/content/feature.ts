import Megaphone from "@lucide/svelte/icons/megaphone";

import type { Feature } from "../shell/feature.ts";
import ContentPage from "./ContentPage.svelte";

export default {
  screens: [
    {
      title: "Site content",
      path: "/admin/content",
      icon: Megaphone,
      sidebar: { group: "Set-up", position: 50 },
      needs: "content.list",
      page: ContentPage,
    },
  ],
  links: { content: () => "/admin/content" },
} satisfies Feature;
