import ShieldAlert from "@lucide/svelte/icons/shield-alert";

import type { Feature } from "../shell/feature.ts";
import SecurityPage from "./SecurityPage.svelte";

export default {
  screens: [
    {
      title: "ARIA security",
      path: "/admin/aria",
      icon: ShieldAlert,
      sidebar: { group: "Game", position: 40 },
      needs: "security_log.list",
      parts: ["aria"],
      page: SecurityPage,
    },
  ],
} satisfies Feature;
