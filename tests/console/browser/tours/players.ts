import { click, find, follow, type Tour } from "../tour.ts";

export default {
  Players: {
    "new-player": click("New player"),
    player: find("lagrange5"),
    "player-held": find("halfmoon"),
    "player-checkouts": find("stardrift"),
    "player-wallets": (page) => page.goto("/admin/players/orbitwitch?view=wallets"),
    "adjust-balance": click("Adjust balance"),
    "player-funds": follow("Deposits and withdrawals"),
    "player-regions": follow(/^Regions$/),
    "player-logins": follow("Logins"),
    "player-conversations": follow("Conversations"),
    "player-history": follow("History"),
    "player-menu": click("More"),
    suspend: click("Suspend"),
    "assign-agent": async (page) => {
      await click("More")(page);
      await click("Assign an agent")(page);
    },
  },
} satisfies Tour;
