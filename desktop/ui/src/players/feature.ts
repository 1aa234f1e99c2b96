import Users from "@lucide/svelte/icons/users";

import { type Feature, pageUnder } from "../shell/feature.ts";
import PlayerPage from "./PlayerPage.svelte";
import PlayersPage from "./PlayersPage.svelte";

export default {
  screens: [
    {
      title: "Players",
      path: "/admin/players",
      icon: Users,
      sidebar: { group: "Main", position: 40 },
      needs: "player.list",
      page: PlayersPage,
      detail: PlayerPage,
    },
  ],
  links: { player: pageUnder("/admin/players") },
  alertLinks: { deleted_player_paid: pageUnder("/admin/players") },
} satisfies Feature;
