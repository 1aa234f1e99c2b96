import ListChecks from "@lucide/svelte/icons/list-checks";
import ScrollText from "@lucide/svelte/icons/scroll-text";

import type { Feature } from "../shell/feature.ts";
import { withQuery } from "../shell/router.svelte.ts";
import { waiting } from "../shell/waiting.svelte.ts";
import AuditPage from "./AuditPage.svelte";
import ReviewQueuePage from "./ReviewQueuePage.svelte";

export default {
  screens: [
    {
      title: "Review queue",
      path: "/admin/review-queue",
      icon: ListChecks,
      sidebar: { group: "Oversight", position: 10 },
      needs: "review.list",
      page: ReviewQueuePage,
      count: () => waiting.counts.reviews,
    },
    {
      title: "Audit log",
      path: "/admin/audit",
      icon: ScrollText,
      sidebar: { group: "Oversight", position: 20 },
      needs: "audit.list",
      page: AuditPage,
    },
  ],
  links: {
    request: (id: string) => withQuery("/admin/audit", { request_id: id, all_brands: "true" }),
  },
  alertLinks: { review_overdue: () => "/admin/review-queue?all_brands=true" },
} satisfies Feature;
