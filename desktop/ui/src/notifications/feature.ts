import Mail from "@lucide/svelte/icons/mail";
import Send from "@lucide/svelte/icons/send";

import { type Feature, pageUnder } from "../shell/feature.ts";
import EndpointPage from "./EndpointPage.svelte";
import EndpointsPage from "./EndpointsPage.svelte";
import MailPage from "./MailPage.svelte";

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
    {
      title: "E-mail",
      path: "/admin/emails",
      icon: Mail,
      sidebar: { group: "Set-up", position: 35 },
      needs: "email.list",
      page: MailPage,
    },
  ],
  links: { endpoint: pageUnder("/admin/endpoints") },
  alertLinks: {
    endpoint_failing: pageUnder("/admin/endpoints"),
    mail_failing: () => "/admin/emails",
  },
} satisfies Feature;
