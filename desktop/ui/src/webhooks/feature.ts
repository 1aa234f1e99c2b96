import Webhook from "@lucide/svelte/icons/webhook";

import { type Feature, pageUnder } from "../shell/feature.ts";
import { waiting } from "../shell/waiting.svelte.ts";
import WebhookPage from "./WebhookPage.svelte";
import WebhooksPage from "./WebhooksPage.svelte";

export default {
  screens: [
    {
      title: "Webhook log",
      path: "/admin/webhooks",
      icon: Webhook,
      sidebar: { group: "Main", position: 50 },
      needs: "webhook.list",
      page: WebhooksPage,
      detail: WebhookPage,
      count: () => waiting.counts.held_events,
    },
  ],
  links: { webhook: pageUnder("/admin/webhooks") },
} satisfies Feature;
