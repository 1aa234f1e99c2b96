import Send from "@lucide/svelte/icons/send";

import { type Feature, pageUnder } from "../shell/feature.ts";
import EndpointPage from "./EndpointPage.svelte";
import EndpointsPage from "./EndpointsPage.svelte";

export default {
  screens: [
    {
      title: "App endpoints",
      path: "/admin/endpoints",
      icon: Send,
      sidebar: { group: "Set-up", position: 30 },
      needs: "endpoint.list",
      page: EndpointsPage,
      detail: EndpointPage,
    },
  ],
  links: { endpoint: pageUnder("/admin/endpoints") },
  alertLinks: { endpoint_failing: pageUnder("/admin/endpoints") },
} satisfies Feature;
