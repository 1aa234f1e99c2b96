/** What Bursar asks of a provider, and what it says when the provider refuses. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { CHECKOUTS, must, RETURN_URL, startSelling } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, OWNER } from "../../harness/shop.ts";
import { DAY } from "../../simulators/clock.ts";

test("a refusal gives the provider's own reason, unless that quotes a credential", async (t) => {
  const { bursar } = await startSelling(t);
  const refusedWith = async (provider: string, body: (request: Request) => object) => {
    const refuse = (request: Request) => Response.json(body(request), { status: 400 });
    bursar.network.intercept(/\/(subscriptions|invoices)$/, refuse, { times: 1 });
    const order = { player: "player-1", plan: CITIZEN.code, provider, return_url: RETURN_URL };
    return expectError(await bursar.master.post(CHECKOUTS, order), 422, "provider_refused").message;
  };

  const named = () => ({ name: "PLAN_STATUS_INVALID", message: "The plan is inactive." });
  assert.match(
    await refusedWith("paypal", named),
    /400 PLAN_STATUS_INVALID \(The plan is inactive\)/,
  );
  const generic = () => ({ code: "generic-error", message: "No wallet is linked" });
  assert.match(await refusedWith("btcpay", generic), /generic-error \(No wallet is linked\)/);
  const echo = ({ headers }: Request) => ({
    code: "generic-error",
    message: `Got ${must(headers.get("authorization")).slice(-12)}`,
  });
  assert.match(await refusedWith("btcpay", echo), /400 generic-error\.$/);
});

test("a move to a plan of another PayPal product makes one in the subscription's own, once", async (t) => {
  const shop = await startSelling(t);
  const { plans, approvals } = shop.paypal.api.commerce;
  must(plans.get(OWNER.paypal_plan_id)).product_id = "PROD-OTHER";
  const before = plans.size;
  for (const player of ["player-1", "player-2"]) {
    const { subscription } = await shop.subscribed(player);
    const { id } = await shop.subscriptionOf(player);
    expectStatus(
      await shop.bursar.master.post(`${ADMIN}/subscriptions/${id}/plan`, { plan: OWNER.code }),
      200,
    );
    const planId = must(approvals.get(subscription.id)?.newPlanId);
    await shop.paypalHook.send(subscription.revise({ planId, price: OWNER.price }));
    shop.bursar.clock.advance(31 * DAY);
    await shop.paypalHook.send(subscription.charge().complete());
    assert.equal((await shop.entitlement(player)).tier, OWNER.tier);
  }
  assert.equal(plans.size, before + 1);
  assert.equal(
    shop.subscriptionAt(await shop.checkout("newcomer", "paypal", OWNER)).planId,
    OWNER.paypal_plan_id,
  );
});

test("transactions are asked for only up to now", async (t) => {
  const { bursar, subscribed, subscriptionOf } = await startSelling(t);
  await subscribed("player-1");
  const { id } = await subscriptionOf("player-1");

  expectStatus(await bursar.master.post(`${ADMIN}/subscriptions/${id}/reconcile`), 200);
  const ends = bursar.network
    .callsTo(/transactions/)
    .map(({ url }) => new URL(url).searchParams.get("end_time"));
  assert.deepEqual(ends, [bursar.clock.now().toISOString()]);
});
