/** An event costs the same however much its player has bought. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { usageOf } from "../../harness/database.ts";
import { HAT, must } from "../../harness/selling.ts";
import { CITIZEN } from "../../harness/shop.ts";
import { DAY } from "../../simulators/clock.ts";
import type { PayPalEvent } from "../../simulators/paypal/events.ts";
import { startCounter } from "./counter.ts";

type Counter = Awaited<ReturnType<typeof startCounter>>;

async function costOf({ bursar, paypal, paypalHook }: Counter, event: PayPalEvent) {
  await bursar.settle();
  const answer = await paypalHook.deliver(paypal.sign(event));
  assert.equal(expectStatus(answer, 200).outcome, "applied");
  return usageOf(answer);
}

test("ten years of a daily plan make no event dearer", async (t) => {
  const shop = await startCounter(t);
  const { bursar, paypal } = shop;
  paypal.api.pageSize = 1000;
  const plan = await shop.plan("daily", { every: [1, "DAY"] }, { period: "day" });
  const costsAfter = async (days: number) => {
    const subscription = await shop.signUp(`player-${days}`, plan);
    for (let day = 1; day < days; day += 1) {
      bursar.clock.advance(DAY);
      subscription.bill();
    }
    const { id } = await shop.subscriptionOf(`player-${days}`);
    await shop.admin(`subscriptions/${id}/reconcile`, { reason: undefined });
    bursar.clock.advance(DAY);
    const costs = [
      await costOf(shop, must(subscription.bill()[0])),
      await costOf(shop, must(subscription.sales.at(-1)).refund()),
      await costOf(shop, must(subscription.sales[2]).openDispute()),
      await costOf(shop, must(subscription.sales[2]).reverse()),
      await costOf(shop, subscription.cancel()),
    ];
    const answer = await bursar.master.get<{ paid_through: string }>(
      `/api/v1/entitlements/player-${days}`,
    );
    assert.equal(Date.parse(answer.body.paid_through), bursar.clock.now().getTime());
    assert.deepEqual(
      [...costs, usageOf(answer)].map((it) => it.roundTrips),
      [2, 2, 2, 2, 2, 1],
    );
    return costs.map((it) => it.rowsRead);
  };
  const [few, many] = [await costsAfter(30), await costsAfter(3650)];
  t.diagnostic(`rows read: ${few.join(", ")} after 30; ${many.join(", ")} after 3,650`);
  assert.deepEqual(
    many.filter((rows, place) => rows > 2 * must(few[place])),
    [],
  );
});

for (const plan of [HAT, CITIZEN]) {
  test(`5,000 purchases of ${plan.code} make no event dearer, and the first can still go back`, async (t) => {
    const shop = await startCounter(t);
    const { bursar, btcpay, btcpayHook } = shop;
    const buy = async (player: string) => {
      const invoice = btcpay.createInvoice({
        price: plan.price,
        metadata: { player, plan: plan.code },
      });
      await bursar.settle();
      return { invoice, usage: usageOf(await btcpayHook.deliver(btcpay.sign(invoice.settle()))) };
    };
    // The first purchase's facts are copied, which is far quicker than making each.
    const after = async (count: number) => {
      const player = `player-${count}`;
      const { invoice } = await buy(player);
      await bursar.db.query(
        `WITH RECURSIVE copies (n) AS (SELECT 2 UNION ALL SELECT n + 1 FROM copies WHERE n < ?2 - 1)
         INSERT INTO billing_facts (brand_id, provider, subscription, payment, plan, fact, recorded_at)
         SELECT brand_id, provider, subscription, payment || n, plan, replace(fact, ?1, ?1 || n), recorded_at
         FROM copies CROSS JOIN billing_facts WHERE payment = ?1`,
        invoice.id,
        count,
      );
      await buy(player);
      return { first: invoice, ...(await buy(player)) };
    };
    const [few, many] = [await after(30), await after(5000)];
    t.diagnostic(`rows read: ${few.usage.rowsRead} after 30; ${many.usage.rowsRead} after 5,000`);
    assert.equal(await bursar.db.count("payments"), 31 + 5001);
    assert.equal(many.usage.roundTrips, few.usage.roundTrips);
    assert.ok(many.usage.rowsRead <= 2 * few.usage.rowsRead);

    await btcpayHook.send(many.first.mark("Invalid"));
    const { paid_through } = await shop.subscriptionOf("player-5000");
    assert.equal(paid_through?.slice(0, 10), plan === HAT ? "9999-12-31" : "2442-11-10");
  });
}
