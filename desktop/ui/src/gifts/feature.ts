import Gift from "@lucide/svelte/icons/gift";

import type { Feature } from "../shell/feature.ts";
import BatchPage from "./BatchPage.svelte";
import GiftsPage from "./GiftsPage.svelte";

export default {
  screens: [
    {
      title: "Gift codes",
      path: "/admin/gifts",
      icon: Gift,
      sidebar: { group: "Set-up", position: 15 },
      needs: "gift.list_batches",
      page: GiftsPage,
      detail: BatchPage,
    },
  ],
} satisfies Feature;
