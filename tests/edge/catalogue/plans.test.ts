/** /api/v1/admin/products and /api/v1/admin/plans */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { noon, paidThrough, startShop } from "../../harness/index.ts";
import { ADMIN, CITIZEN, monthlyPlan, PRODUCT } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";

const PLANS = `${ADMIN}/plans`;
const PILOT = monthlyPlan("pilot", usd("9.99"));

test("a new plan is answered in full, with eleven days of grace and no trial", async (t) => {
  const { bursar } = await startShop(t);

  const plan = await bursar.master.create(PLANS, PILOT);
  assert.deepEqual(plan, {
    ...PILOT,
    id: plan.id,
    name: "pilot",
    grace_days: 11,
    description: null,
    image_url: null,
    credit: null,
    other_prices: [],
    position: 0,
    hidden: false,
    archived: false,
    trial_days: 0,
    rank: 0,
    features: [],
    limits: {},
    paypal_plan_ids: [PILOT.paypal_plan_id],
    paypal_plans: [
      {
        id: PILOT.paypal_plan_id,
        on_sale: true,
        terms: null,
        charges: null,
        product: null,
        is_closed: false,
        is_without_trial: false,
        problem: "PayPal knows no such plan.",
      },
    ],
    warnings: [
      `${PILOT.paypal_plan_id} has not been checked at PayPal. PayPal knows no such plan. Bursar will try again, and until then its payments go by this plan's terms.`,
    ],
    created_at: noon("2026-03-10"),
  });
  assert.deepEqual((await bursar.master.list(PLANS, { limit: "1" }))[0], plan);
});

test("a bad field is refused by name, and nothing is stored", async (t) => {
  const { bursar } = await startShop(t);
  for (const [field, value] of [
    ["code", undefined],
    ["code", "two words"],
    ["code", "x".repeat(65)],
    ["product", "unheard_of"],
    ["tier", "free"],
    ["period", "fortnight"],
    ["price", usd("0.00")],
    ["price", usd("-5.00")],
    ["price", usd("5.001")],
    ["price", usd("90071992547409.92")],
    ["price", { amount: "5.00", currency: "DOLLARS" }],
    ["price", { amount: "5.50", currency: "JPY" }],
    ["grace_days", -1],
    ["trial_days", 366],
    ["features", Array.from({ length: 101 }, (_, n) => `feature_${n}`)],
    ["limits", { ships: 2 ** 53 }],
    ["grace", 3],
  ] as const) {
    expectInvalid(await bursar.master.post(PLANS, { ...PILOT, [field]: value }), field);
  }
  const float = { ...PILOT, price: { amount: 9.99, currency: "USD" } };
  expectInvalid(await bursar.master.post(PLANS, float), "price.amount");
  assert.equal(await bursar.db.count("plans"), 2);
});

test("a code or a PayPal plan that is taken is 409", async (t) => {
  const { bursar } = await startShop(t);
  for (const [path, body, field] of [
    [`${ADMIN}/products`, PRODUCT, "code"],
    [PLANS, { ...PILOT, code: CITIZEN.code }, "code"],
    [PLANS, { ...PILOT, paypal_plan_id: CITIZEN.paypal_plan_id }, "paypal_plan_id"],
  ] as const) {
    const { fields = {} } = expectError(
      await bursar.master.post(path, body),
      409,
      "already_exists",
    );
    assert.deepEqual(Object.keys(fields), [field]);
  }
});

test("of concurrent requests for one code, one wins", async (t) => {
  const { bursar } = await startShop(t);
  const create = () => bursar.master.post(PLANS, PILOT);

  const answers = await bursar.db.race([create, create, create]);
  assert.deepEqual(answers.map(({ status }) => status).sort(), [201, 409, 409]);
});

test("concurrent edits both count, and reach subscribers at once", async (t) => {
  const { bursar, subscribed, entitlement } = await startShop(t);
  const { id } = await bursar.master.create(PLANS, PILOT);
  await subscribed("player-1", PILOT);
  const edit = (body: object) => () => bursar.master.sendJson("PATCH", `${PLANS}/${id}`, body);

  const answers = await bursar.db.race([edit({ features: ["docking"] }), edit({ tier: "ace" })]);
  for (const answer of answers) expectStatus(answer, 200);
  const { tier, features } = await entitlement("player-1");
  assert.deepEqual({ tier, features }, { tier: "ace", features: ["docking"] });
  expectInvalid(await edit({ period: "year" })(), "period");
});

test("a plan's period is what one payment buys", async (t) => {
  const { bursar, btcpayHook, invoice, expectStanding } = await startShop(t);
  bursar.clock.set(noon("2028-02-29"));

  for (const [period, through] of [
    ["week", "2028-03-07"],
    ["quarter", "2028-05-29"],
    ["year", "2029-02-28"],
  ] as const) {
    const plan = { ...monthlyPlan(period, usd("9.99")), period };
    await bursar.master.create(PLANS, plan);
    await btcpayHook.send(invoice(`player-${period}`, plan).settle());
    await expectStanding(`player-${period}`, paidThrough(through, plan));
  }
});
