/** What Bursar knows of each dispute, and what it does about one by itself. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { configure } from "../../harness/game.ts";
import { noon } from "../../harness/index.ts";
import { only } from "../../harness/office.ts";
import { alertKinds, must, wait } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { DAY, HOUR, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";
import { startDisputes } from "./cases.ts";

const AT_PAYPAL = /customer\/disputes/;

test("the list goes by deadline, page after page, with each case's details from its event", async (t) => {
  const { bursar, paypalHook, disputed, subscribed, list, payments } = await startDisputes(t);
  const won = await disputed("won", { days: 1 });
  await paypalHook.send(won.sale.resolveDispute("SELLER"));
  await disputed("later", { days: 20 });
  await paypalHook.send((await subscribed("no-deadline")).sale.openDispute());
  const soon = await disputed("soon", { days: 5, reason: "DUPLICATE_TRANSACTION" });
  const lost = await disputed("lost");
  bursar.clock.advance(HOUR);
  await paypalHook.send(lost.sale.resolveDispute("BUYER"));

  const all = await list({ limit: "2" });
  assert.deepEqual(
    all.map(({ player, state }) => `${player} ${state}`),
    ["soon open", "later open", "no-deadline open", "lost lost", "won won"],
  );
  const { reason, stage, waiting_for, respond_by, amount, url, payment } = must(all[0]);
  assert.deepEqual(
    [reason, stage, waiting_for, respond_by, amount],
    ["DUPLICATE_TRANSACTION", "chargeback", "seller", noon("2026-03-15"), usd("5.00")],
  );
  assert.equal(url, `https://www.paypal.com/resolutioncenter/view/${soon.id}`);
  assert.equal(payment, (await payments()).find((it) => it.reference === soon.sale.id)?.id);
  assert.equal(only(await list({ payment })).id, soon.id);
  assert.equal(only(await list({ state: "won" })).id, won.id);
  await wait(bursar, MINUTE);
  assert.deepEqual(bursar.network.callsTo(AT_PAYPAL), []);
});

test("the order of events makes no difference, and another shop's dispute is not shown", async (t) => {
  const { bursar, paypal, paypalHook, activated, list } = await startDisputes(t);
  const sale = (await activated("ada")).charge();
  const events = [sale.complete()];
  for (const change of [
    () => sale.openDispute(paypal.api.disputes.awaitingSeller({ stage: "INQUIRY" })),
    () => sale.updateDispute(paypal.api.disputes.awaitingSeller({ stage: "ARBITRATION" })),
    () => sale.resolveDispute("BUYER"),
    () => sale.closeDispute("NONE"),
  ]) {
    bursar.clock.advance(HOUR);
    events.unshift(change());
  }
  const foreign = paypal.sale({ amount: usd("9.00") });
  await paypalHook.send(foreign.openDispute(paypal.api.disputes.awaitingSeller({ days: 1 })));
  await paypalHook.send(...events.slice(0, -1));
  assert.deepEqual(await list(), []);

  await paypalHook.send(must(events.at(-1)));
  const { state, stage, respond_by } = only(await list());
  assert.deepEqual([state, stage, respond_by], ["lost", "arbitration", null]);
  await wait(bursar, MINUTE);
  assert.ok(!(await alertKinds(bursar)).includes("dispute_due"));
});

test("an alert comes three days before the deadline, ends with the answer, and returns if PayPal asks again", async (t) => {
  const { bursar, paypal, paypalHook, disputed } = await startDisputes(t);
  const { sale, id, sendEvidence } = await disputed("ada", { days: 10 });
  await wait(bursar, 7 * DAY - MINUTE);
  assert.deepEqual(await alertKinds(bursar), ["dispute_open"]);
  await wait(bursar, MINUTE);
  const alerts = await bursar.master.list<Record<string, string>>(`${ADMIN}/alerts`);
  const due = must(alerts.find(({ kind }) => kind === "dispute_due"));
  assert.deepEqual(
    [due.subject, due.message],
    [id, `The dispute ${id} is lost unless it is answered by 2026-03-20 12:00 UTC.`],
  );

  expectStatus(await sendEvidence(), 201);
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), ["dispute_open"]);
  await paypalHook.send(sale.updateDispute(paypal.api.disputes.awaitingSeller({ days: 2 })));
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), ["dispute_due", "dispute_open"]);
  expectStatus(await sendEvidence("And again."), 201);
});

test("a new deadline and a loss whose events never come are found within a day", async (t) => {
  const { bursar, paypal, disputed, list, entitlement } = await startDisputes(t);
  const { sale } = await disputed("ada");
  bursar.clock.advance(HOUR);
  sale.updateDispute(paypal.api.disputes.awaitingSeller({ days: 4 }));
  await wait(bursar, DAY);
  assert.equal(only(await list()).respond_by, "2026-03-14T13:00:00.000Z");

  sale.resolveDispute("BUYER");
  await wait(bursar, DAY);
  assert.equal(only(await list()).state, "lost");
  assert.equal((await entitlement("ada")).active, false);
  const calls = bursar.network.callsTo(AT_PAYPAL).length;
  await wait(bursar, 2 * DAY);
  assert.equal(bursar.network.callsTo(AT_PAYPAL).length, calls);
});

test("the migration keeps each outcome, and a job gets the details and what was recorded since", async (t) => {
  const { bursar, paypalHook, disputed, list } = await startDisputes(t);
  const [won, lost] = [await disputed("won"), await disputed("lost"), await disputed("open")];
  await paypalHook.send(won.sale.resolveDispute("SELLER"), lost.sale.resolveDispute("BUYER"));
  bursar.clock.advance(HOUR);
  await paypalHook.send(lost.sale.closeDispute("NONE"));
  await configure(bursar.master, { dispute_policy: { cancel_when_lost: true } });
  const gist = async () =>
    (await list()).map((it) => `${it.player} ${it.state} ${it.stage}`).sort();
  const before = await gist();

  await bursar.db.query("DELETE FROM disputes");
  await bursar.db.backfill("INSERT OR IGNORE INTO disputes");
  assert.deepEqual(await gist(), ["lost lost null", "open open null", "won won null"]);
  await bursar.db.query("DELETE FROM disputes WHERE state = 'open'");
  const mend = bursar.network.intercept(AT_PAYPAL, faults.status(503));
  await wait(bursar, MINUTE);
  assert.match(must(only(await list({ state: "open" })).problem), /503/);
  mend();
  await wait(bursar, 10 * MINUTE);
  assert.deepEqual(await gist(), before);
  assert.equal(only(await list({ state: "open" })).problem, null);
  assert.equal(lost.subscription.status, "ACTIVE");
});

test("an app without PayPal's Disputes feature is told what to turn on, and can answer nothing", async (t) => {
  const { paypal, disputed } = await startDisputes(t);
  const { view, sendEvidence } = await disputed("ada");
  paypal.api.disputes.isEnabled = false;
  const { problem, permissions, stage } = await view();
  assert.match(must(problem), /Turn on Disputes/);
  assert.deepEqual(
    [permissions, stage],
    [{ canAccept: false, canSendEvidence: false }, "chargeback"],
  );
  expectError(await sendEvidence(), 422, "provider_refused");
  assert.deepEqual((await view()).responses, []);
});

test("a lost dispute cancels its subscription only where the brand has chosen that", async (t) => {
  const { bursar, master, paypalHook, disputed, entitlement } = await startDisputes(t);
  const [before, won, lost] = [await disputed("a"), await disputed("b"), await disputed("c")];
  await paypalHook.send(before.sale.resolveDispute("BUYER"));
  await configure(master, { dispute_policy: { cancel_when_lost: true } });
  bursar.clock.advance(HOUR);
  await paypalHook.send(
    before.sale.closeDispute("NONE"),
    won.sale.resolveDispute("SELLER"),
    lost.sale.reverse(),
    lost.sale.resolveDispute("BUYER"),
  );

  const mend = bursar.network.intercept(/\/cancel$/, faults.status(503));
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), ["cancellation_stuck"]);
  mend();
  await wait(bursar, 10 * MINUTE, 2);
  assert.deepEqual(
    [before, won, lost].map(({ subscription }) => subscription.status),
    ["ACTIVE", "ACTIVE", "CANCELLED"],
  );
  assert.equal((await entitlement("c")).subscriptions[0]?.status, "cancelled");
  assert.deepEqual(await alertKinds(bursar), []);
  const entries = await master.list<{ action: string; reason: string }>(`${ADMIN}/audit`);
  assert.deepEqual(
    entries
      .filter(({ action }) => action.startsWith("dispute."))
      .map((it) => [it.action, it.reason]),
    ["dispute.cancel_subscription", "dispute.cancel_subscription.intent"].map((action) => [
      action,
      `The dispute ${lost.id} was lost.`,
    ]),
  );
});
