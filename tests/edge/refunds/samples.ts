import { expectStatus } from "../../harness/api.ts";
import { unique } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import { faults } from "../../simulators/network.ts";
import { reason } from "../access/props.ts";
import type { Stage } from "../access/stage.ts";
import type { Samples } from "../samples.ts";

async function newPayment(stage: Stage): Promise<string> {
  await stage.shop.btcpayHook.send(stage.shop.invoice(unique()).settle());
  return stage.newest("payments");
}

export default {
  requests: {
    "refund.request": async (stage) => ({
      path: { payment: await newPayment(stage) },
      body: { reason },
    }),
    "refund.resolve": async (stage) => {
      const path = `${ADMIN}/payments/${await newPayment(stage)}/refunds`;
      stage.office.bursar.network.intercept(/\/refund$/, faults.status(502), { times: 1 });
      const answer = await stage.office.master.post<{ id: string }>(path, { reason });
      return { path: { refund: expectStatus(answer, 201).id }, body: { reason } };
    },
  },
} satisfies Samples;
