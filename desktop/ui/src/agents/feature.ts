import Handshake from "@lucide/svelte/icons/handshake";

import { type Feature, pageUnder } from "../shell/feature.ts";
import AgentPage from "./AgentPage.svelte";
import AgentsPage from "./AgentsPage.svelte";

export default {
  screens: [
    {
      title: "Agents",
      path: "/admin/agents",
      icon: Handshake,
      sidebar: { group: "Finance desk", position: 30 },
      needs: "agent.list",
      parts: ["agents"],
      page: AgentsPage,
      detail: AgentPage,
    },
  ],
  links: { agent: pageUnder("/admin/agents") },
} satisfies Feature;
