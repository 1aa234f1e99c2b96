import { API, unique } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";
import { newPlan, reason } from "../access/props.ts";
import type { Stage } from "../access/stage.ts";
import type { Samples } from "../samples.ts";

/** A payment whose credit has been spent. */
async function spent(stage: Stage) {
  const { office, shop } = stage;
  const [player, amount] = [unique(), usd("3.00")];
  const plan = { ...newPlan(), credit: { wallet: "main", amount } };
  await stage.create("plans", plan);
  const subscription = shop.subscribe(player, plan);
  const sale = subscription.charge();
  await shop.paypalHook.send(subscription.activate(), sale.complete());
  await office.bursar.runJobs();
  await office.master.create(`${API}/players/${player}/debits`, { reference: unique(), amount });
  const [payment] = await office.master.list<{ id: string }>(`${ADMIN}/payments`, { player });
  return { path: { payment: payment?.id ?? "" }, sale };
}

export default {
  requests: {
    "credit.view": spent,
    "credit.settle": async (stage) => {
      const { path, sale } = await spent(stage);
      await stage.shop.paypalHook.send(sale.refund());
      await stage.office.bursar.runJobs();
      return { path, body: { reason } };
    },
  },
} satisfies Samples;
