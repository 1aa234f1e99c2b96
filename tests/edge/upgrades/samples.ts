import { unique } from "../../harness/game.ts";
import { ADMIN, monthlyPlan } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";
import { RESIDENT } from "../access/props.ts";
import type { MakeSample, Samples } from "../samples.ts";

/** In a product of its own, where nothing that other samples have bought is in the way. */
const upgrading: MakeSample = async (stage) => {
  // The clock stands still, so one caller's checkouts in other samples would add up to the rate limit.
  await stage.office.bursar.db.query("DELETE FROM counters WHERE name LIKE '%renewals:%'");
  const product = unique();
  const [from, to] = [usd("1.00"), usd("9.00")].map((price) => ({
    ...monthlyPlan(unique(), price),
    product,
  }));
  await stage.create("products", { code: product, name: product });
  for (const plan of [from, to]) await stage.office.master.create(`${ADMIN}/plans`, plan);
  await stage.shop.btcpayHook.send(stage.shop.invoice(RESIDENT, from).settle());
  return { path: { subscription: await stage.newest("subscriptions") }, body: { plan: to?.code } };
};

export default {
  requests: { "subscription.quote_switch": upgrading, "subscription.switch": upgrading },
  postedReads: ["subscription.quote_switch"],
} satisfies Samples;
