import type { Api } from "../../harness/api.ts";
import { API, unique } from "../../harness/game.ts";
import { must } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import { reason } from "../access/props.ts";
import type { Stage } from "../access/stage.ts";
import type { Samples } from "../samples.ts";

const newBatch = { plan: CITIZEN.code, days: 7, count: 1 };

async function issue(api: Api, body = newBatch) {
  const { id, codes } = await api.create<{ id: string; codes: string[] }>(
    `${ADMIN}/gift-codes`,
    body,
  );
  const [stored] = await api.list<{ id: string }>(`${ADMIN}/gift-codes`, { batch: id });
  return { gift_batch: id, gift_code: must(stored).id, code: must(codes[0]) };
}

const fresh = (stage: Stage) => issue(stage.office.master);

export default {
  requests: {
    "gift.issue": () => ({ body: newBatch }),
    "gift.revoke_batch": async (stage) => ({ path: await fresh(stage), body: { reason } }),
    "gift.revoke": async (stage) => ({ path: await fresh(stage), body: { reason } }),
    "gift.redeem": async (stage) => ({ body: { code: (await fresh(stage)).code } }),
    "gift.take_back": async (stage) => {
      const path = await fresh(stage);
      await stage.office.master.create(`${API}/players/${unique()}/redemptions`, {
        code: path.code,
      });
      return { path, body: { reason } };
    },
  },
  standing: { gift_batch: async (stage) => (await fresh(stage)).gift_batch },
} satisfies Samples;
