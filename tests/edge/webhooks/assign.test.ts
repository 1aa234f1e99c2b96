/** An operator names the player or the plan of a held payment. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { addBrand } from "../../harness/desk.ts";
import { game } from "../../harness/game.ts";
import { expectOutcome, FIRST_MONTH, FREE, noon, paidThrough } from "../../harness/index.ts";
import { type Checkout, CHECKOUTS, HAT, must, RETURN_URL, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, OWNER } from "../../harness/shop.ts";
import type { AuditEntry, Receipt } from "../../harness/types.ts";
import { HOUR, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";
import { startTill } from "../btcpay/till.ts";

const reason = "They wrote in.";
const plan = CITIZEN.code;

async function start(t: TestContext) {
  const shop = await startTill(t);
  const { master } = shop.bursar;
  return {
    ...shop,
    assign: ({ id }: { id: string }, body: object, api = master) =>
      api.post<Receipt>(`${ADMIN}/webhooks/${id}/assign`, { player: "ada", reason, ...body }),
    heldInvoice: async (metadata: Record<string, string>) => {
      const invoice = shop.btcpay.createInvoice({ price: CITIZEN.price, metadata });
      await shop.btcpayHook.send(invoice.settle());
      return { invoice, event: await shop.held() };
    },
  };
}

const FAULTY: Record<string, string>[] = [{}, { player: "ada" }, { player: "ada", plan: "typo" }];

for (const metadata of FAULTY) {
  test(`an invoice with ${JSON.stringify(metadata)} buys a whole period once it is assigned`, async (t) => {
    const shop = await start(t);
    const { invoice, event } = await shop.heldInvoice(metadata);
    shop.bursar.clock.set(noon("2026-03-15"));

    expectInvalid(await shop.assign(event, {}), "plan");
    expectInvalid(await shop.assign(event, { plan: "unheard_of" }), "plan");
    await shop.expectNoBilling();
    expectOutcome(await shop.assign(event, { plan }), "applied");
    expectError(await shop.assign(event, { player: "grace", plan }), 409, "conflict");

    await wait(shop.bursar, HOUR);
    await shop.expectStanding("ada", paidThrough("2026-04-15"));
    assert.deepEqual(await shop.verdicts({ status: "held" }), []);
    expectStatus(await shop.refund(invoice), 201);
    await shop.expectStanding("ada", FREE);
  });
}

test("an assignment is audited, keeps the invoice's plan, and stays in its brand", async (t) => {
  const shop = await start(t);
  const { master } = shop.bursar;
  const { event } = await shop.heldInvoice({ plan });
  expectStatus(await shop.assign(event, {}, (await addBrand(master)).api), 404);

  expectOutcome(await shop.assign(event, {}), "applied");
  await shop.expectStanding("ada", FIRST_MONTH);
  const entries = await master.list<AuditEntry>(`${ADMIN}/audit`, { target_id: event.id });
  assert.partialDeepStrictEqual(
    entries.find((it) => it.result === "success"),
    { action: "webhook.assign", reason, changes: { player: { after: "ada" } } },
  );
});

test("another price, or a late payment, is assigned only when it is also accepted", async (t) => {
  const shop = await start(t);
  const { event } = await shop.heldInvoice({});
  assert.match((await shop.assign(event, { plan: OWNER.code })).text, /costs .* accept it/);
  await shop.expectNoBilling();
  expectOutcome(await shop.assign(event, { plan: OWNER.code, accept: true }), "applied");
  await shop.expectStanding("ada", paidThrough("2026-04-10", OWNER));

  const late = shop.btcpay.createInvoice({ price: CITIZEN.price, metadata: { plan } });
  late.expire();
  await shop.btcpayHook.send(late.pay());
  const held = await shop.held();
  expectError(await shop.assign(held, { player: "grace" }), 409, "conflict");
  expectOutcome(await shop.act("accept", held.id), "held", "no_player");
  assert.match((await shop.assign(held, { player: "grace" })).text, /expired.* accept it/);
  expectOutcome(await shop.assign(held, { player: "grace", accept: true }), "applied");
  await shop.expectStanding("grace", FIRST_MONTH);
});

test("a subscription is assigned with all of its payments, and those to come", async (t) => {
  const shop = await start(t);
  const subscription = shop.paypal.subscribe({
    planId: CITIZEN.paypal_plan_id,
    price: CITIZEN.price,
  });
  await shop.paypalHook.send(subscription.activate(), subscription.charge().complete());
  const event = await shop.held();

  expectInvalid(await shop.assign(event, { plan: OWNER.code }), "plan");
  expectOutcome(await shop.assign(event, { plan }), "applied");
  await shop.expectStanding("ada", FIRST_MONTH);
  await wait(shop.bursar, MINUTE);
  assert.deepEqual(await shop.verdicts(), ["applied", "applied"]);

  shop.bursar.clock.set(noon("2026-04-10"));
  await shop.paypalHook.send(subscription.charge().complete());
  await shop.expectStanding("ada", paidThrough("2026-05-10"));
});

for (const kind of ["sale", "capture"] as const) {
  for (const custom of [undefined, "someone-else"]) {
    test(`a ${kind} with no checkout, for ${custom ?? "nobody"}, buys what it is assigned`, async (t) => {
      const shop = await start(t);
      const payment = shop.paypal[kind]({ amount: CITIZEN.price, custom });
      await shop.paypalHook.send(payment.complete());
      const event = await shop.held();
      shop.bursar.clock.set(noon("2026-03-15"));

      expectInvalid(await shop.assign(event, {}), "plan");
      assert.match((await shop.assign(event, { plan: OWNER.code })).text, /costs .* accept it/);
      expectOutcome(await shop.assign(event, { plan }), "applied");
      await shop.expectStanding("ada", paidThrough("2026-04-15"));
      assert.partialDeepStrictEqual(await shop.payments(), [
        { player: "ada", plan, paid_at: noon("2026-03-10") },
      ]);

      await shop.paypalHook.send(payment.refund());
      await shop.expectStanding("ada", FREE);
    });
  }
}

test("two events of one payment that are assigned at once buy one thing", async (t) => {
  const shop = await start(t);
  const completion = shop.paypal.capture({ amount: CITIZEN.price }).complete();
  await shop.paypalHook.send(completion, { ...completion, id: `${completion.id}-2` });
  const events = await shop.events({ status: "held" });

  const players = ["ada", "grace"];
  const answers = await Promise.all(
    players.map((player, place) => shop.assign(must(events[place]), { player, plan })),
  );
  assert.deepEqual(answers.map((it) => it.status).sort(), [200, 409]);
  for (const [place, player] of players.entries()) {
    await shop.expectStanding(player, answers[place]?.status === 200 ? FIRST_MONTH : FREE);
  }
});

test("what is assigned to a merged account goes to the one that was kept", async (t) => {
  const shop = await start(t);
  const { master } = shop.bursar;
  for (const id of ["old", "new"]) await game(master).player(id);
  expectStatus(await master.post(`${ADMIN}/players/old/merge`, { into: "new", reason }), 200);

  const { event } = await shop.heldInvoice({ plan });
  expectOutcome(await shop.assign(event, { player: "old" }), "applied");
  await shop.expectStanding("new", FIRST_MONTH);
});

test("a deposit's payment that is given a plan makes no deposit as well", async (t) => {
  const shop = await start(t);
  const { master, network } = shop.bursar;
  const order = { player: "ada", provider: "paypal", amount: usd("20.00"), return_url: RETURN_URL };
  const checkout = await master.create<Checkout>("/api/v1/deposit-checkouts", order);
  network.loseAnswer(/\/capture$/);
  await shop.paypalHook.send(shop.orderAt(checkout).approve());
  await shop.bursar.settle();
  const completion = shop.paypalEvent("PAYMENT.CAPTURE.COMPLETED");
  delete completion.resource.supplementary_data;
  await shop.paypalHook.send(completion);

  const event = must((await shop.events({ reason: "no_plan" }))[0]);
  expectOutcome(await shop.assign(event, { plan: HAT.code, accept: true }), "applied");
  await wait(shop.bursar, 5 * MINUTE, 2);
  assert.equal((await master.read<Checkout>(`${CHECKOUTS}/${checkout.id}`)).status, "completed");
  assert.deepEqual((await shop.entitlement("ada")).features, ["hat"]);
  assert.deepEqual(await master.list(`${ADMIN}/deposits`), []);
});
