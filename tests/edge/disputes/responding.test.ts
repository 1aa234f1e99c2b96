/** Drafting evidence, sending it, and accepting a claim. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { API } from "../../harness/game.ts";
import { noon } from "../../harness/index.ts";
import { only } from "../../harness/office.ts";
import { randomKey } from "../../harness/secrets.ts";
import { keyed, must, wait } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { HOUR, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { failure } from "../../simulators/paypal/events.ts";
import { DISPUTES, startDisputes } from "./cases.ts";

const EVIDENCE = /provide-evidence$/;
const ACCEPT = /accept-claim$/;

test("the draft has the purchase, the access, the logins since, and only the earlier payments that stood", async (t) => {
  const { bursar, master, paypalHook, subscribed } = await startDisputes(t);
  const logIn = async (player: string, day: string, device: string) => {
    bursar.clock.set(noon(day));
    const logins = [{ player, device }];
    expectStatus(await master.post(`${API}/login-batches`, { logins }), 200);
  };
  const { subscription, sale: first } = await subscribed("ada");
  const renew = async (day: string) => {
    bursar.clock.set(noon(day));
    const sale = subscription.charge();
    await paypalHook.send(sale.complete());
    return sale;
  };
  await subscribed("bo");
  await master.create(`${ADMIN}/players`, { id: "ada-alt" });
  await logIn("ada", "2026-03-11", "laptop");
  const contested = await renew("2026-04-10");
  await paypalHook.send(contested.openDispute(), contested.resolveDispute("SELLER"));
  const sale = await renew("2026-05-10");
  await logIn("ada", "2026-05-11", "laptop");
  await logIn("ada-alt", "2026-05-13", "phone");
  await logIn("bo", "2026-05-14", "laptop");
  expectStatus(
    await master.post(`${ADMIN}/players/ada-alt/merge`, { into: "ada", reason: "Hers." }),
    200,
  );
  const opened = sale.openDispute();
  await paypalHook.send(opened);

  const draft = async () => {
    const path = `${DISPUTES}/${String(opened.resource.dispute_id)}/draft`;
    return (await master.read<{ notes: string }>(path)).notes.split("\n\n");
  };
  assert.deepEqual(await draft(), [
    `Purchase: on 2026-05-10 12:00 UTC, the customer paid 5.00 USD to Default (transaction ${sale.id}) for "galactic_citizen", a digital service with nothing to ship. It was charged under their subscription ${subscription.id}.`,
    `Delivery: their account "ada" was given access from 2026-05-10 12:00 UTC to 2026-06-10 12:00 UTC.`,
    "Use: since the payment, the account has had 2 logins on 2 days, from 2026-05-11 12:00 UTC to 2026-05-13 12:00 UTC. Of those, 1 came from a device that it had used before.",
    `History: since 2026-03-10, the same account had made 1 earlier payment that nobody disputed. The latest: ${first.id}.`,
  ]);
  await paypalHook.send(sale.reverse());
  assert.equal(
    (await draft())[1],
    `Delivery: their account "ada" was given access when the payment arrived.`,
  );
});

test("evidence reaches PayPal as it was written, once, whoever tries at the same time", async (t) => {
  const { bursar, master, disputed, list } = await startDisputes(t);
  const { sendEvidence, atPayPal, view } = await disputed("ada");
  const notes = 'She "played" é\r\n--bursar-evidence--\r\n' + "😀".repeat(1900);
  expectInvalid(await sendEvidence("x".repeat(2001)), "notes");

  const once = master.with({ "idempotency-key": "one" });
  const answers = await bursar.db.race(
    [master, master, master].map((api) => () => sendEvidence(notes, api)),
  );
  assert.deepEqual(answers.map(({ status }) => status).sort(), [201, 409, 409]);
  expectError(await sendEvidence(notes, once), 409, "conflict");
  assert.deepEqual(atPayPal(), [notes]);
  assert.equal(bursar.network.callsTo(EVIDENCE).length, 1);

  const { responses, permissions } = await view();
  assert.deepEqual([only(responses).status, only(responses).notes], ["sent", notes]);
  assert.deepEqual(permissions, { canAccept: true, canSendEvidence: false });
  assert.equal(only(await list()).waiting_for, "provider");
});

test("evidence is not sent again while PayPal's API lags, nor where PayPal asks for none", async (t) => {
  const { bursar, paypal, paypalHook, disputed } = await startDisputes(t);
  const [lagging, reviewed] = [await disputed("ada"), await disputed("bo")];
  const before = structuredClone(must(paypal.api.disputes.cases.get(lagging.id)));
  expectStatus(await lagging.sendEvidence(), 201);
  paypal.api.disputes.cases.set(lagging.id, before);
  assert.match(expectError(await lagging.sendEvidence(), 409, "conflict").message, /sent already/);
  assert.equal((await lagging.view()).is_answered, true);

  await paypalHook.send(reviewed.sale.updateDispute());
  assert.match(expectError(await reviewed.sendEvidence(), 409, "conflict").message, /no evidence/);
  assert.equal(bursar.network.callsTo(EVIDENCE).length, 1);
});

test("accepting refunds the payer once, ends their access, and goes to review", async (t) => {
  const { bursar, master, paypal, paypalHook, disputed, payments, entitlement } =
    await startDisputes(t);
  const { accept, sendEvidence, sale, view } = await disputed("ada");
  const [known, once] = [paypal.api.events.size, master.with({ "idempotency-key": "one" })];
  const first = expectStatus(await accept(once), 201);
  assert.equal(first.status, "sent");
  assert.deepEqual(expectStatus(await accept(once), 201), first);
  expectError(await accept(), 409, "conflict");
  expectError(await sendEvidence(), 409, "conflict");
  assert.equal(bursar.network.callsTo(ACCEPT).length, 1);
  assert.equal(sale.status, "REFUNDED");
  assert.equal((await entitlement("ada")).active, false);
  assert.equal((await view()).state, "lost");

  await paypalHook.send(...[...paypal.api.events.values()].slice(known));
  const { status, refunded } = only(await payments());
  assert.deepEqual([status, refunded.amount], ["refunded", "5.00"]);
  const queue = await master.list<{ entry: { action: string; reason: string } }>(
    `${ADMIN}/review-queue`,
  );
  assert.deepEqual(
    queue
      .filter(({ entry }) => entry.action.startsWith("dispute."))
      .map(({ entry }) => entry.reason),
    ["Not worth the fee."],
  );
});

test("an answer that is lost on its way back is found in the case, and never sent again", async (t) => {
  const { bursar, disputed } = await startDisputes(t);
  const [first, second] = [await disputed("ada"), await disputed("bo")];
  for (const [{ view }, answer, call] of [
    [first, first.sendEvidence, EVIDENCE],
    [second, second.accept, ACCEPT],
  ] as const) {
    // PayPal acts, and is then unreachable.
    let mend = () => undefined as unknown;
    bursar.network.intercept(call, (request, host) => {
      mend = bursar.network.intercept(/disputes/, faults.status(503));
      return faults.lostAnswer(request, host);
    });
    assert.equal(expectStatus(await answer(), 201).status, "requested");
    mend();
    expectError(await answer(), 409, "conflict");
    await wait(bursar, MINUTE);
    assert.equal(only((await view()).responses).status, "sent");
    assert.equal(bursar.network.callsTo(call).length, 1);
  }
});

test("one that never arrived blocks all answers for an hour, and one that is refused blocks none", async (t) => {
  const { bursar, disputed } = await startDisputes(t);
  const { sendEvidence, accept, view, atPayPal } = await disputed("ada");
  bursar.network.intercept(EVIDENCE, faults.status(503), { times: 1 });
  assert.equal(expectStatus(await sendEvidence("First."), 201).status, "requested");
  await wait(bursar, HOUR - 10 * MINUTE);
  expectError(await sendEvidence(), 409, "conflict");
  expectError(await accept(), 409, "conflict");
  await wait(bursar, 10 * MINUTE);

  const refusal = () => failure(400, "INVALID_REQUEST", "INVALID_EVIDENCE_TYPE");
  bursar.network.intercept(EVIDENCE, refusal, { times: 1 });
  const { message } = expectError(await sendEvidence("Second."), 422, "provider_refused");
  assert.match(message, /INVALID_EVIDENCE_TYPE/);
  expectStatus(await sendEvidence("Third."), 201);
  assert.deepEqual(
    (await view()).responses.map(({ status }) => status),
    ["failed", "failed", "sent"],
  );
  assert.deepEqual(atPayPal(), ["Third."]);
});

test("an intent that is saved but whose outcome is not is settled by the job", async (t) => {
  const { bursar, disputed } = await startDisputes(t);
  const { accept, view } = await disputed("ada");
  const answer = await bursar.db.withFault({ when: "before", skip: 1 }, () => accept());
  assert.equal(expectStatus(answer, 201).status, "requested");
  await wait(bursar, MINUTE);
  const { state, responses } = await view();
  assert.deepEqual([state, only(responses).status], ["lost", "sent"]);
  assert.equal(bursar.network.callsTo(ACCEPT).length, 1);
});

test("the notes are encrypted, shown only to those who may respond, exported and erased", async (t) => {
  const { bursar, master, paypalHook, disputed } = await startDisputes(t);
  const { sendEvidence, view, path, subscription } = await disputed("ada");
  const notes = "Ada Lovelace wrote to us.";
  expectStatus(await sendEvidence(notes, master.with({ "idempotency-key": "one" })), 201);
  await paypalHook.send(subscription.cancel());
  assert.doesNotMatch(JSON.stringify(await bursar.db.dump()), /Lovelace/);
  const reader = await keyed(bursar, "read-only");
  assert.doesNotMatch(JSON.stringify(await reader.api.read(path)), /Lovelace/);

  const key = randomKey();
  await bursar.restart({ ENCRYPTION_KEYS: `${key},${bursar.secrets.ENCRYPTION_KEYS}` });
  await bursar.runJobs();
  await bursar.restart({ ENCRYPTION_KEYS: key });
  assert.match(
    (await master.get(`${ADMIN}/players/ada/export`)).text,
    /Lovelace.*dispute_response|dispute_response.*Lovelace/,
  );
  expectStatus(
    await master.post(`${ADMIN}/players/ada/erase`, { confirm: "ada", reason: "Asked." }),
    200,
  );
  assert.equal(only((await view()).responses).notes, null);
});
