/** Events that come late or never, where the provider's present state does not tell the whole story. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { FIRST_MONTH, FREE, noon, paidThrough, type TestShop } from "../../harness/index.ts";
import { startSelling, wait } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { DAY, HOUR, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import type { Delivery } from "../../simulators/wire.ts";

/** A suspension that is over by the time its event comes, and a payment four days late. */
async function suspendBriefly(shop: TestShop): Promise<Delivery> {
  const { subscription } = await shop.subscribed("player-1");
  await shop.putOffReconciliation();
  shop.bursar.clock.set(noon("2026-04-11"));
  const suspension = shop.paypal.sign(subscription.suspend());
  shop.bursar.clock.set(noon("2026-04-14"));
  await shop.paypalHook.send(subscription.activate(), subscription.charge().complete());
  return suspension;
}

test("a suspension that is reported late still moves the billing day", async (t) => {
  const shop = await startSelling(t);

  expectStatus(await shop.paypalHook.deliver(await suspendBriefly(shop)), 401);
  await shop.expectStanding("player-1", paidThrough("2026-05-14"));
});

test("a late event stays held while PayPal's copy of it cannot be read", async (t) => {
  const shop = await startSelling(t);
  const suspension = await suspendBriefly(shop);
  const recover = shop.bursar.network.intercept(/webhooks-events/, faults.rateLimited);

  expectStatus(await shop.paypalHook.deliver(suspension), 401);
  assert.deepEqual(await shop.verdicts({ status: "held" }), ["outside_window"]);

  recover();
  await wait(shop.bursar, 10 * MINUTE);
  await shop.expectStanding("player-1", paidThrough("2026-05-14"));
});

test("a late event of which PayPal has no copy is settled by the subscription", async (t) => {
  const shop = await startSelling(t);
  const sale = (await shop.activated("player-1")).charge().complete();
  const delivery = shop.paypal.sign(sale);
  shop.paypal.api.events.delete(sale.id);
  shop.bursar.clock.advance(HOUR);

  expectStatus(await shop.paypalHook.deliver(delivery), 401);
  await shop.expectStanding("player-1", FIRST_MONTH);
  assert.deepEqual(await shop.verdicts({ event_id: sale.id }), ["applied"]);
});

test("a reversal that reconciliation saw first is undone by winning the dispute", async (t) => {
  const shop = await startSelling(t);
  const { sale } = await shop.subscribed("player-1");
  const [opening, reversal] = [sale.openDispute(), sale.reverse()];
  const { id } = await shop.subscriptionOf("player-1");
  expectStatus(await shop.bursar.master.post(`${ADMIN}/subscriptions/${id}/reconcile`), 200);
  await shop.expectStanding("player-1", FREE);

  shop.bursar.clock.advance(DAY);
  await shop.paypalHook.send(opening, reversal, sale.resolveDispute("SELLER"));
  await shop.expectStanding("player-1", FIRST_MONTH);
});
