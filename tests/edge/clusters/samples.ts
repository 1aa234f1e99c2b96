import { expectStatus } from "../../harness/api.ts";
import { API } from "../../harness/game.ts";
import { newPlayer, reason } from "../access/props.ts";
import type { Stage } from "../access/stage.ts";
import type { Samples } from "../samples.ts";

const newCluster = async (stage: Stage) => ({
  players: [await newPlayer(stage), await newPlayer(stage)],
  note: "The same save file.",
});

export default {
  requests: {
    "cluster.report": async (stage) => ({ body: await newCluster(stage) }),
    "cluster.review": async (stage) => {
      const body = await newCluster(stage);
      const answer = await stage.office.master.post<{ id: string }>(`${API}/cluster-reports`, body);
      return { path: { cluster: answer.body.id }, body: { verdict: "confirm", reason } };
    },
  },
  personalData: {
    store: async ({ office, player, other, mark }) => {
      const report = { players: [player, other], note: mark };
      expectStatus(await office.master.post(`${API}/cluster-reports`, report), 200);
    },
    tables: ["clusters"],
  },
} satisfies Samples;
