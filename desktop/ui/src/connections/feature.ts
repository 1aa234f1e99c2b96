import Plug from "@lucide/svelte/icons/plug";

import type { Feature } from "../shell/feature.ts";
import ConnectionsPage from "./ConnectionsPage.svelte";

export default {
  screens: [
    {
      title: "Providers",
      path: "/admin/providers",
      icon: Plug,
      sidebar: { group: "Set-up", position: 20 },
      needs: "provider.list",
      page: ConnectionsPage,
    },
  ],
  links: { provider: () => "/admin/providers" },
  alertLinks: {
    provider_failing: () => "/admin/providers",
    provider_shared: () => "/admin/providers",
  },
} satisfies Feature;
