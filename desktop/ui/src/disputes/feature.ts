import Scale from "@lucide/svelte/icons/scale";

import { type Feature, pageUnder } from "../shell/feature.ts";
import DisputePage from "./DisputePage.svelte";
import DisputesPage from "./DisputesPage.svelte";

const pageOf = pageUnder("/admin/disputes");

export default {
  screens: [
    {
      title: "Disputes",
      path: "/admin/disputes",
      icon: Scale,
      sidebar: { group: "Main", position: 45 },
      needs: "dispute.list",
      page: DisputesPage,
      detail: DisputePage,
    },
  ],
  links: { dispute: pageOf },
  alertLinks: { dispute_due: pageOf, cancellation_stuck: pageOf },
} satisfies Feature;
