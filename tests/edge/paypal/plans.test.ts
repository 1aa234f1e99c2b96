/** Making PayPal's copy of a plan, removing it, and the plan that a sale was for. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { must, startSelling } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, monthlyPlan, OWNER } from "../../harness/shop.ts";
import { DAY } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

test("a plan is made at PayPal from ours, once, and then sells", async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypal } = shop;
  const plan = {
    ...monthlyPlan("quarterly", usd("12.00")),
    period: "quarter",
    trial_days: 7,
    paypal_plan_id: undefined,
  };
  const { id } = await bursar.master.create(`${ADMIN}/plans`, plan);

  const create = () =>
    bursar.master.post<{ paypal_plan_id: string }>(`${ADMIN}/plans/${id}/create-at-paypal`);
  const before = paypal.api.commerce.plans.size;
  bursar.network.loseAnswer(/\/billing\/plans$/);
  expectError(await create(), 503, "provider_unavailable");
  const { paypal_plan_id } = expectStatus(await create(), 200);
  assert.equal(paypal.api.commerce.plans.size, before + 1);
  assert.deepEqual(
    must(paypal.api.commerce.plans.get(paypal_plan_id)).billing_cycles.map((cycle) => [
      cycle.tenure_type,
      cycle.frequency,
      cycle.pricing_scheme?.fixed_price.value,
    ]),
    [
      ["TRIAL", { interval_unit: "DAY", interval_count: 7 }, undefined],
      ["REGULAR", { interval_unit: "MONTH", interval_count: 3 }, "12.00"],
    ],
  );
  await shop.paypalHook.send(
    shop.subscriptionAt(await shop.checkout("player-1", "paypal", plan)).activate(),
  );
  assert.equal((await shop.entitlement("player-1")).tier, plan.tier);
});

test("a PayPal plan cannot be removed until its last subscriber's time is over", async (t) => {
  const { bursar, paypalHook, subscribed } = await startSelling(t);
  const { subscription } = await subscribed("player-1");
  const plans = await bursar.master.list<{ id: string; code: string }>(`${ADMIN}/plans`);
  const { id } = must(plans.find(({ code }) => code === CITIZEN.code));
  const path = `${ADMIN}/plans/${id}/paypal-plans/${CITIZEN.paypal_plan_id}`;
  const remove = () => bursar.master.send(path, { method: "DELETE" });

  assert.match(expectError(await remove(), 409, "conflict").message, new RegExp(subscription.id));
  await paypalHook.send(subscription.cancel());
  expectError(await remove(), 409, "conflict");
  bursar.clock.advance(32 * DAY);
  expectStatus(await remove(), 200);
});

test("each renewal shows the plan that it paid for, in the list and the export", async (t) => {
  const { bursar, paypalHook, subscribed, payments } = await startSelling(t);
  const { subscription } = await subscribed("player-1");
  bursar.clock.advance(DAY);
  await paypalHook.send(subscription.revise({ planId: OWNER.paypal_plan_id, price: OWNER.price }));
  bursar.clock.advance(30 * DAY);
  await paypalHook.send(subscription.charge().complete());

  assert.deepEqual(
    (await payments()).map(({ plan }) => plan),
    [OWNER.code, CITIZEN.code],
  );
  const { text } = await bursar.master.get(`${ADMIN}/payment-export`);
  assert.match(text, new RegExp(`"${CITIZEN.code}"\r\n.*"${OWNER.code}"\r\n$`));

  // Those that were recorded without one get the same from the migration.
  const shown = await payments();
  await bursar.db.query("UPDATE payments SET plan = NULL");
  await bursar.db.backfill("UPDATE payments SET plan");
  assert.deepEqual(await payments(), shown);
});
