import Link from "@lucide/svelte/icons/link";

import type { Feature } from "../shell/feature.ts";
import ClustersPage from "./ClustersPage.svelte";

export default {
  screens: [
    {
      title: "Linked accounts",
      path: "/admin/linked-accounts",
      icon: Link,
      sidebar: { group: "Game", position: 30 },
      needs: "cluster.list",
      parts: ["linked_accounts"],
      page: ClustersPage,
    },
  ],
  links: { cluster: () => "/admin/linked-accounts" },
} satisfies Feature;
