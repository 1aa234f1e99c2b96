import { unique } from "../../harness/game.ts";
import { onNewPlayer, plain, reason, RESIDENT } from "../access/props.ts";
import type { Samples } from "../samples.ts";

export default {
  requests: {
    "player.create": () => ({ body: { id: unique(), name: "A player" } }),
    "player.edit": () => ({ body: { name: unique() } }),
    "player.put_batch": () => ({ body: { players: [{ id: unique() }] } }),
    "player.import": () => ({ body: [{ id: unique() }] }),
    "player.suspend": onNewPlayer({ kind: "game", reason }),
    "player.unsuspend": onNewPlayer({}, "suspend", { kind: "game" }),
    "player.adjust_reputation": () => ({ body: { change: 5, note: reason } }),
    "player.reset_password": plain,
    "player.delete": onNewPlayer({}),
    "player.restore": onNewPlayer({}, "delete"),
  },
  standing: { player: () => RESIDENT },
  auditedReads: ["player.view"],
} satisfies Samples;
