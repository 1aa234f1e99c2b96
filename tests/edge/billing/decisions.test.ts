/** Operators grant, change and cancel subscriptions. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import {
  expectOutcome,
  FIRST_MONTH,
  FREE,
  lapsedSince,
  noon,
  paidThrough,
} from "../../harness/index.ts";
import { keyed, must, startSelling, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, OWNER } from "../../harness/shop.ts";
import type { Subscription } from "../../harness/types.ts";
import { HOUR, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";

const SUBSCRIPTIONS = `${ADMIN}/subscriptions`;

test("licenses:write issues and revokes grants, and touches nothing that was paid for", async (t) => {
  const shop = await startSelling(t);
  const { bursar, expectStanding } = shop;
  const { api } = await keyed(bursar, "merchant-onboard");
  const grant = (player: string, until?: string) =>
    api.post<Subscription>(`${ADMIN}/grants`, { player, plan: OWNER.code, until, reason: "Prize" });

  expectInvalid(await grant("player-1", noon("2026-03-09")), "until");
  expectStatus(await grant("player-1", noon("2026-03-20")), 201);
  const open = expectStatus(await grant("player-2"), 201);
  await expectStanding("player-1", paidThrough("2026-03-20", OWNER));

  bursar.clock.set(noon("2030-01-01"));
  await expectStanding("player-1", lapsedSince("2026-03-20"));
  assert.equal((await shop.entitlement("player-2")).tier, OWNER.tier);
  expectStatus(await api.post(`${ADMIN}/grants/${open.id}/revoke`), 200);
  await expectStanding("player-2", lapsedSince("2030-01-01"));
  expectError(await api.post(`${ADMIN}/grants/${open.id}/revoke`), 409, "conflict");

  await shop.subscribed("player-3");
  const paid = await shop.subscriptionOf("player-3");
  expectError(await api.post(`${ADMIN}/grants/${paid.id}/revoke`), 404, "not_found");
  expectError(await api.post(`${SUBSCRIPTIONS}/${paid.id}/cancel`), 403, "forbidden");
});

test("cancelling reaches PayPal, is on record before it does, and keeps what was paid", async (t) => {
  const shop = await startSelling(t);
  const { bursar, expectStanding } = shop;
  const { subscription } = await shop.subscribed("player-1");
  const { id } = await shop.subscriptionOf("player-1");
  const cancel = () =>
    bursar.master.post<Subscription>(`${SUBSCRIPTIONS}/${id}/cancel`, { reason: "Asked" });
  const statuses = async () => [
    subscription.status,
    (await shop.subscriptionOf("player-1")).status,
  ];

  expectError(
    await bursar.db.withInsertsRefused("audit_entries", cancel),
    503,
    "storage_unavailable",
  );
  bursar.network.intercept(/\/cancel$/, faults.status(500), { times: 1 });
  expectError(await cancel(), 503, "provider_unavailable");
  assert.deepEqual(await statuses(), ["ACTIVE", "active"]);

  bursar.network.loseAnswer(/\/cancel$/);
  expectError(await cancel(), 503, "provider_unavailable");
  assert.equal(expectStatus(await cancel(), 200).access_until, noon("2026-04-10"));
  await shop.paypalHook.send(shop.paypalEvent("BILLING.SUBSCRIPTION.CANCELLED"));
  assert.deepEqual(await statuses(), ["CANCELLED", "cancelled"]);
  await expectStanding("player-1", FIRST_MONTH);
});

test("a change of plan holds now, and lasts if the payer approves it at PayPal", async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypalHook, expectStanding } = shop;
  const approver = (await shop.subscribed("approver")).subscription;
  const ignorer = (await shop.subscribed("ignorer")).subscription;
  for (const player of ["approver", "ignorer"]) {
    const path = `${SUBSCRIPTIONS}/${(await shop.subscriptionOf(player)).id}/plan`;
    expectInvalid(await bursar.master.post(path, { plan: CITIZEN.code }), "plan");
    expectInvalid(await bursar.master.post(path, { plan: "hat" }), "plan");
    const changed = await bursar.master.post<Subscription & { approve_url: string }>(path, {
      plan: OWNER.code,
    });
    assert.match(expectStatus(changed, 200).approve_url, /ba_token=/);
    assert.equal(changed.body.next_plan, CITIZEN.code);
    await expectStanding(player, paidThrough("2026-04-10", OWNER));
  }

  bursar.clock.advance(MINUTE);
  await paypalHook.send(approver.revise({ planId: OWNER.paypal_plan_id, price: OWNER.price }));
  bursar.clock.set(noon("2026-04-10"));
  await paypalHook.send(approver.charge().complete(), ignorer.charge().complete());
  await expectStanding("approver", paidThrough("2026-05-10", OWNER));
  await expectStanding("ignorer", paidThrough("2026-05-10"));
});

test("a prepaid subscription changes and cancels without any provider, until it is paid again", async (t) => {
  const shop = await startSelling(t);
  const { bursar, btcpayHook, invoice, expectStanding } = shop;
  await btcpayHook.send(invoice("player-1").settle());
  const path = `${SUBSCRIPTIONS}/${(await shop.subscriptionOf("player-1")).id}`;
  const calls = bursar.network.calls.length;

  expectStatus(await bursar.master.post(`${path}/plan`, { plan: OWNER.code }), 200);
  assert.equal(
    expectStatus(await bursar.master.post<Subscription>(`${path}/cancel`), 200).status,
    "cancelled",
  );
  await expectStanding("player-1", paidThrough("2026-04-10", OWNER));
  assert.equal(bursar.network.calls.length, calls);

  bursar.clock.advance(MINUTE);
  await btcpayHook.send(invoice("player-1").settle());
  await expectStanding("player-1", paidThrough("2026-05-10"));
  assert.equal((await shop.subscriptionOf("player-1")).status, "active");
});

test("a subscription that was started at a price of the payer's choosing waits for the owner", async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypal, paypalHook, expectStanding } = shop;
  const cheap = paypal.subscribe({
    player: "player-1",
    planId: OWNER.paypal_plan_id,
    price: usd("0.01"),
    overridden: true,
  });
  await paypalHook.send(cheap.activate(), cheap.charge().complete());
  await wait(bursar, HOUR);
  await expectStanding("player-1", FREE);
  const held = await shop.events({ reason: "wrong_amount" });
  assert.equal(held.length, 2);

  const path = `${ADMIN}/webhooks/${must(held[0]).id}`;
  expectOutcome(await bursar.master.post(`${path}/replay`), "held", "wrong_amount");
  expectOutcome(await bursar.master.post(`${path}/accept`), "applied");
  await expectStanding("player-1", paidThrough("2026-04-10", OWNER));
  assert.deepEqual(await shop.events({ status: "held" }), []);
});
