/** Nobody is charged twice for one tier without the owner's knowing. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { only } from "../../harness/office.ts";
import {
  alertKinds,
  CHECKOUTS,
  HAT,
  RETURN_URL,
  startSelling,
  wait,
} from "../../harness/selling.ts";
import { ADMIN, CITIZEN, monthlyPlan, OWNER } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

test("a tier that already renews is not sold again, at any provider", async (t) => {
  const shop = await startSelling(t);
  const { master, network } = shop.bursar;
  const yearly = { ...monthlyPlan("yearly", usd("50.00")), tier: CITIZEN.tier, period: "year" };
  await master.create(`${ADMIN}/plans`, yearly);
  const { subscription } = await shop.subscribed("ada");

  const calls = network.calls.length;
  for (const provider of ["paypal", "btcpay", "zaprite"]) {
    for (const { code } of [CITIZEN, yearly]) {
      const body = { player: "ada", plan: code, provider, return_url: RETURN_URL };
      expectError(await master.post(CHECKOUTS, body), 409, "already_subscribed");
    }
  }
  assert.equal(network.calls.length, calls);

  await shop.checkout("ada", "paypal", HAT);
  await shop.checkout("ada", "paypal", OWNER);
  await shop.checkout("grace", "paypal");
  await shop.paypalHook.send(subscription.cancel());
  await shop.checkout("ada", "paypal");
});

test("each region has a subscription of its own, with no alert", async (t) => {
  const shop = await startSelling(t);
  await shop.subscribed("ada", OWNER);
  const second = shop.subscriptionAt(await shop.checkout("ada", "paypal", OWNER));
  await shop.paypalHook.send(second.activate(), second.charge().complete());
  await wait(shop.bursar, MINUTE);
  assert.deepEqual(await alertKinds(shop.bursar), []);
});

test("a second subscription that was made elsewhere is an alert until one ends", async (t) => {
  const shop = await startSelling(t);
  const { bursar } = shop;
  const [first, second] = [await shop.subscribed("ada"), await shop.subscribed("ada")];
  await wait(bursar, MINUTE);
  type Alert = { kind: string; subject: string; message: string };
  const { kind, subject, message } = only(await bursar.master.list<Alert>(`${ADMIN}/alerts`));
  assert.deepEqual([kind, subject], ["second_subscription", "ada"]);
  assert.ok(message.includes(`${first.subscription.id} and ${second.subscription.id}`), message);

  await shop.paypalHook.send(first.subscription.cancel());
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), []);
  assert.equal(await bursar.db.count("doubled_subscribers"), 0);
});

test("giving two plans one tier raises the alert for whoever has both", async (t) => {
  const shop = await startSelling(t);
  const { master } = shop.bursar;
  const pilot = monthlyPlan("pilot", usd("9.00"));
  const { id } = await master.create(`${ADMIN}/plans`, pilot);
  await shop.subscribed("ada");
  await shop.subscribed("ada", pilot);
  expectStatus(await master.sendJson("PATCH", `${ADMIN}/plans/${id}`, { tier: CITIZEN.tier }), 200);
  await wait(shop.bursar, MINUTE);
  assert.deepEqual(await alertKinds(shop.bursar), ["second_subscription"]);
});

test("the migration finds those who already have two", async (t) => {
  const { bursar, subscribed } = await startSelling(t);
  for (const player of ["ada", "ada", "grace"]) await subscribed(player);
  await bursar.db.query("DELETE FROM doubled_subscribers");
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), []);

  await bursar.db.backfill("INSERT INTO doubled_subscribers");
  await wait(bursar, MINUTE);
  assert.equal(
    only(await bursar.master.list<{ subject: string }>(`${ADMIN}/alerts`)).subject,
    "ada",
  );
});
