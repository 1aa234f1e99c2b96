/** A PayPal plan is read when it is mapped, and newcomers are sold the one that charges the price. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectInvalid, expectStatus } from "../../harness/api.ts";
import { must, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, monthlyPlan } from "../../harness/shop.ts";
import { DAY, HOUR, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";
import { type MappedPlan, startCounter } from "../billing/counter.ts";

type Counter = Awaited<ReturnType<typeof startCounter>>;

function map({ bursar }: Counter, plan: { id: string }, paypal_plan_id: string) {
  return bursar.master.post<MappedPlan>(`${ADMIN}/plans/${plan.id}/paypal-plans`, {
    paypal_plan_id,
  });
}

const onSale = ({ paypal_plans }: MappedPlan) =>
  paypal_plans.filter((it) => it.on_sale).map((it) => it.id);

test("a PayPal plan of another period is refused, naming the difference", async (t) => {
  const shop = await startCounter(t);
  const fields = { price: usd("50.00"), period: "year" };
  const yearly = await shop.plan("yearly", { every: [12, "MONTH"] }, fields);
  shop.paypal.api.commerce.addPlan("P-OLD", usd("4.00"));

  const refusal = await map(shop, yearly, "P-OLD");
  expectInvalid(refusal, "paypal_plan_id");
  assert.match(refusal.text, /charges 4\.00 USD a month, and yearly is 50\.00 USD a year/);
  const created = { ...monthlyPlan("other", fields.price), ...fields, paypal_plan_id: "P-OLD" };
  expectInvalid(await shop.bursar.master.post(`${ADMIN}/plans`, created), "paypal_plan_id");
});

test("one that cannot be read is taken with a warning, and checked again", async (t) => {
  const shop = await startCounter(t);
  const { bursar, paypal } = shop;
  assert.match((await shop.planOf(CITIZEN)).warnings.join(), /PayPal was not connected/);
  const plan = monthlyPlan("later", usd("5.00"));
  const created = await bursar.master.create<MappedPlan>(`${ADMIN}/plans`, plan);
  assert.match(created.warnings.join(), /PayPal knows no such plan/);
  await shop.subscribed("ada", plan);
  assert.deepEqual(await shop.bought("ada"), ["cycle 03-10 04-10"]);

  await wait(bursar, MINUTE);
  assert.deepEqual((await shop.planOf(CITIZEN)).warnings, []);
  paypal.api.commerce.addPlan(plan.paypal_plan_id, plan.price);
  await wait(bursar, HOUR);
  const { warnings, paypal_plans } = await shop.planOf(plan);
  assert.deepEqual([warnings, paypal_plans[0]?.charges], [[], "5.00 USD a month"]);
});

test("mapping an old plan leaves newcomers at the plan's price, and its subscribers at theirs", async (t) => {
  const shop = await startCounter(t);
  const { commerce } = shop.paypal.api;
  const plan = await shop.plan("current");
  commerce.addPlan("P-CHEAPER", usd("2.00"));
  commerce.addPlan("P-FEE", usd("5.00"), { setupFee: usd("1.00") });
  for (const old of ["P-CHEAPER", "P-FEE", "P-UNKNOWN"]) {
    assert.deepEqual(onSale(expectStatus(await map(shop, plan, old), 200)), [plan.paypal_plan_id]);
  }
  assert.equal((await shop.signUp("newcomer", plan)).planId, plan.paypal_plan_id);
  await shop.subscribed("old", { ...plan, paypal_plan_id: "P-CHEAPER", price: usd("2.00") });
  assert.deepEqual(await shop.bought("old"), ["cycle 03-10 04-10"]);
});

for (const change of ["repriced", "closed"]) {
  test(`when the plan on sale is ${change} at PayPal, checkouts make one, once`, async (t) => {
    const shop = await startCounter(t);
    const { commerce } = shop.paypal.api;
    const plan = await shop.plan("current");
    const atPayPal = must(commerce.plans.get(plan.paypal_plan_id));
    if (change === "closed") atPayPal.status = "INACTIVE";
    else commerce.addPlan(plan.paypal_plan_id, usd("6.00"));
    await wait(shop.bursar, DAY);
    assert.match((await shop.planOf(plan)).warnings.join(), /The next checkout makes one/);

    const before = commerce.plans.size;
    const checkouts = await Promise.all(
      ["ada", "bo"].map((it) => shop.checkout(it, "paypal", plan)),
    );
    const [made = ""] = onSale(await shop.planOf(plan));
    assert.deepEqual(
      checkouts.map((it) => shop.subscriptionAt(it).planId),
      [made, made],
    );
    assert.deepEqual([commerce.plans.size, commerce.priceOf(made)], [before + 1, usd("5.00")]);
    assert.equal(commerce.plans.get(made)?.product_id, atPayPal.product_id);
  });
}
