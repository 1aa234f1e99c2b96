import { expectStatus } from "../../harness/api.ts";
import { ADMIN } from "../../harness/shop.ts";
import { sold } from "../access/props.ts";
import type { Stage } from "../access/stage.ts";
import type { Samples } from "../samples.ts";
import { atRest } from "./jobs.ts";

async function checkedImport(stage: Stage): Promise<string> {
  const { master, bursar } = stage.office;
  const created = await master.post<{ id: string }>(`${ADMIN}/imports?kind=subscriptions`, [
    sold(stage).subscription.id,
  ]);
  return (await atRest(bursar, expectStatus(created, 201).id)).id;
}

const onNewImport = (body?: object) => async (stage: Stage) => ({
  path: { import: await checkedImport(stage) },
  body,
});

export default {
  requests: {
    "subscription.import": (stage) => ({ body: [sold(stage).subscription.id] }),
    "import.create": (stage) => ({
      query: { kind: "subscriptions" },
      body: [sold(stage).subscription.id],
    }),
    "import.check": onNewImport(),
    "import.name_players": onNewImport({ accept_suggestions: true }),
    "import.start": onNewImport({}),
    "provider.set_player_patterns": (stage) => ({
      path: { provider: stage.shop.paypalHook.id },
      body: { patterns: [] },
    }),
  },
  standing: { import: checkedImport },
  auditedReads: ["import.export_errors"],
  fillBrand: (api, player) =>
    api.create(`${ADMIN}/imports?kind=prepaid`, [
      { player, plan: "none", paid_through: "2030-01-01" },
    ]),
} satisfies Samples;
