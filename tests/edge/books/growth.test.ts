/** Growth, from real subscriptions, against figures that were worked out by hand. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { configure } from "../../harness/game.ts";
import { noon } from "../../harness/index.ts";
import { HAT, startSelling } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, monthlyPlan, OWNER } from "../../harness/shop.ts";
import { type Money, usd } from "../../simulators/wire.ts";

const PARTS = ["mrr", "new", "expansion", "reactivation", "contraction", "churn"] as const;

interface Growth {
  months: {
    month: string;
    subscribers: number;
    subscriber_churn: number | null;
    trial_conversion: number | null;
    revenue: Record<(typeof PARTS)[number], Money>[];
  }[];
  cohorts: object[];
}

test("three months of a small shop", async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypal, paypalHook, btcpay, btcpayHook, invoice, subscribed } = shop;
  const yearly = { ...monthlyPlan("yearly", usd("60.00")), period: "year" };
  const taster = monthlyPlan("taster", usd("8.00"));
  paypal.api.commerce.addPlan(taster.paypal_plan_id, taster.price, {
    trials: [{ every: [7, "DAY"] }],
  });
  for (const plan of [yearly, taster]) await bursar.master.create(`${ADMIN}/plans`, plan);
  await configure(bursar.master, {
    books_policy: { tax_rates: [{ country: "DK", rate: "0.25" }] },
  });

  // March: ada 5, bob 25, cy 5, and dee 4, which is a twelfth of 60 without its tax. A hat is no MRR.
  const { subscription: ada } = await subscribed("ada");
  const { subscription: bob } = await subscribed("bob", OWNER);
  const metadata = { player: "dee", plan: yearly.code, buyerCountry: "DK" };
  await btcpayHook.send(
    invoice("cy").settle(),
    btcpay.createInvoice({ price: yearly.price, metadata }).settle(),
  );
  await btcpayHook.send(invoice("ada", { ...CITIZEN, ...HAT }).settle());
  // Of two trials, one converts: eve 8.
  const [eve, fay] = [await shop.activated("eve", taster), await shop.activated("fay", taster)];
  await paypalHook.send(fay.cancel());
  bursar.clock.set(noon("2026-03-17"));
  await paypalHook.send(eve.charge().complete());

  // April: bob and cy go, and ada adds 25.
  await paypalHook.send(bob.cancel());
  bursar.clock.set(noon("2026-04-10"));
  await paypalHook.send(ada.charge().complete());
  await btcpayHook.send(invoice("ada", OWNER).settle());
  bursar.clock.set(noon("2026-04-17"));
  await paypalHook.send(eve.charge().complete());

  // May: cy is back, ada's second plan runs out, and her renewal is late but within its grace.
  bursar.clock.set(noon("2026-05-12"));
  await btcpayHook.send(invoice("cy").settle());

  const { months, cohorts } = await bursar.master.read<Growth>(`${ADMIN}/growth?months=3`);
  assert.deepEqual(
    months.map((it) => [
      it.month,
      it.revenue.map((row) => PARTS.map((part) => Number(row[part].amount))),
      [it.subscribers, it.subscriber_churn, it.trial_conversion],
    ]),
    [
      ["2026-03", [[47, 47, 0, 0, 0, 0]], [5, 0, 0.5]],
      ["2026-04", [[42, 0, 25, 0, 0, 30]], [3, 0.4, null]],
      ["2026-05", [[22, 0, 0, 5, 25, 0]], [4, 0, null]],
    ],
  );
  assert.deepEqual(cohorts, [{ month: "2026-03", retained: [5, 3, 4] }]);
});
