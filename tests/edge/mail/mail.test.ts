/** E-mail to payers and operators. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { Mailbox } from "../../../devkit/simulators/mailbox.ts";
import { expectStatus } from "../../harness/api.ts";
import { addBrand } from "../../harness/desk.ts";
import { configure } from "../../harness/game.ts";
import { noon, startShop } from "../../harness/index.ts";
import { FIRST_OPERATOR, Office, only } from "../../harness/office.ts";
import { ORIGIN } from "../../harness/runtime.ts";
import { alertKinds, must, wait } from "../../harness/selling.ts";
import { ADMIN, monthlyPlan, openShop } from "../../harness/shop.ts";
import { BtcPay } from "../../simulators/btcpay/index.ts";
import { DAY, HOUR, MINUTE } from "../../simulators/clock.ts";
import { PayPal } from "../../simulators/paypal/index.ts";
import { usd } from "../../simulators/wire.ts";

const EMAILS = `${ADMIN}/emails`;
const VARIABLES = { EMAIL: "simulated", PUBLIC_URL: ORIGIN };
const sender = "shop@example.com";
const TO_PAYERS = {
  sender,
  receipts: true,
  failed_payments: true,
  endings: true,
  cancellations: true,
};

interface Queued {
  status: string;
  error: string | null;
}

async function start(t: TestContext, mail_policy: object = TO_PAYERS) {
  const shop = await startShop(t, { variables: VARIABLES });
  const { bursar } = shop;
  const { master } = bursar;
  const mailbox = new Mailbox(bursar.network);
  await configure(master, { mail_policy });
  for (const id of ["ada", "bo"])
    await master.create(`${ADMIN}/players`, { id, email: `${id}@example.com` });
  const after = async (milliseconds = MINUTE) => {
    await wait(bursar, milliseconds, 2);
    return mailbox.received.splice(0);
  };
  const subjects = async (milliseconds?: number) =>
    (await after(milliseconds)).map(({ to, subject }) => `${to} ${subject}`);
  return { ...shop, master, mailbox, after, subjects };
}

test("a payer gets one receipt, whatever happens to the payment afterwards", async (t) => {
  const shop = await start(t, { ...TO_PAYERS, reply_to: "help@example.com" });
  const { bursar, master, paypalHook, subscribed, after } = shop;
  await configure(master, { account_policy: { enabled: true } });
  await subscribed("has-no-address");
  const { sale } = await subscribed("ada");
  assert.deepEqual(await after(), [
    {
      from: { name: "Default", email: sender },
      replyTo: "help@example.com",
      to: "ada@example.com",
      subject: "Default: Your receipt for galactic_citizen",
      text: `Thank you. Your payment has arrived.

Purchase: galactic_citizen
Amount: 5.00 USD
Date: 2026-03-10 12:00 UTC
Period: 2026-03-10 to 2026-04-10
Reference: ${sale.id}

Your account: ${ORIGIN}/account/1

Default
`,
    },
  ]);

  await paypalHook.send(sale.complete(), sale.openDispute(), sale.reverse());
  bursar.clock.advance(MINUTE);
  await paypalHook.send(sale.resolveDispute("SELLER"), sale.refund(usd("1.00")));
  // As if two runs of the job had read the same messages.
  await bursar.db.query("DELETE FROM job_cursors WHERE name = 'emails'");
  assert.deepEqual(await after(), []);
  assert.equal(only(await master.list<Queued>(EMAILS)).status, "sent");
  assert.doesNotMatch(JSON.stringify(await bursar.db.dump()), /ada@example/);
});

test("payers are told of a trial's end, a failed payment, a cancellation and the end of prepaid time", async (t) => {
  const shop = await start(t, { ...TO_PAYERS, receipts: false });
  const { bursar, master, paypal, paypalHook, btcpayHook, invoice, subjects, after } = shop;
  const plan = { ...monthlyPlan("gold", usd("5.00")), name: "Gold", trial_days: 14, grace_days: 7 };
  await master.create(`${ADMIN}/plans`, plan);
  const terms = { planId: plan.paypal_plan_id, price: plan.price, trialDays: 14 };
  const subscription = paypal.subscribe({ player: "ada", ...terms });
  await paypalHook.send(subscription.activate());
  await btcpayHook.send(invoice("bo").settle());

  assert.deepEqual(await subjects(11 * DAY - HOUR), []);
  assert.deepEqual(await subjects(HOUR), [
    "ada@example.com Default: Your trial of Gold ends on 2026-03-24",
  ]);
  assert.deepEqual(await subjects(DAY), []);

  bursar.clock.set(noon("2026-03-24"));
  await paypalHook.send(subscription.failPayment());
  const { subject, text } = only(await after());
  assert.equal(subject, "Default: Your payment for Gold failed");
  assert.match(text, /You have access until 2026-03-31 12:00 UTC/);
  await paypalHook.send(subscription.cancel());
  assert.deepEqual(await subjects(), [
    "ada@example.com Default: Your subscription to Gold is cancelled",
  ]);

  bursar.clock.set(noon("2026-04-03"));
  assert.deepEqual(await subjects(), [
    "bo@example.com Default: Your galactic_citizen ends on 2026-04-10",
  ]);
});

test("nothing is sent for an import, even of today's payments, nor for what came before the choice", async (t) => {
  const { master, paypalHook, subscribe, subscribed, subjects, payments } = await start(t, {
    sender,
  });
  await subscribed("bo");
  assert.deepEqual(await subjects(), []);
  await configure(master, { mail_policy: TO_PAYERS });

  for (const query of ["", "?announce_payments=true"]) {
    const old = subscribe("ada");
    old.activate();
    const sale = old.charge();
    const completed = sale.complete();
    old.cancel();
    const upload = { method: "POST", body: old.id };
    expectStatus(await master.send(`${ADMIN}/subscription-imports${query}`, upload), 200);
    await paypalHook.send(completed, sale.openDispute());
  }
  assert.deepEqual([(await payments()).length, await subjects()], [3, []]);
});

test("a refused mail is tried again and raises an alert, and goes to whoever the player is by then", async (t) => {
  const { bursar, master, mailbox, btcpayHook, invoice, subjects } = await start(t);
  await master.create(`${ADMIN}/players`, { id: "old", email: "old@example.com" });
  mailbox.verifiedOnly = [];
  for (const player of ["ada", "old"]) await btcpayHook.send(invoice(player).settle());
  await subjects();
  await subjects(30 * MINUTE);
  assert.deepEqual(await alertKinds(bursar), ["mail_failing"]);
  assert.deepEqual(
    (await master.list<Queued>(EMAILS)).map(({ status, error }) => `${status}: ${error}`),
    Array(2).fill("pending: The destination … is not verified"),
  );

  assert.match((await master.get(`${ADMIN}/players/ada/export`)).text, /Your receipt/);
  const reason = "Asked for.";
  expectStatus(await master.post(`${ADMIN}/players/ada/erase`, { confirm: "ada", reason }), 200);
  expectStatus(await master.post(`${ADMIN}/players/old/merge`, { into: "bo", reason }), 200);
  mailbox.verifiedOnly = undefined;
  await btcpayHook.send(invoice("ada").settle());
  assert.deepEqual(await subjects(HOUR), [
    "bo@example.com Default: Your receipt for galactic_citizen",
  ]);
  assert.deepEqual(await master.list(EMAILS, { player: "ada" }), []);
  assert.ok(!(await alertKinds(bursar)).includes("mail_failing"));
});

test("mail that waits is dropped when its kind is turned off, and fails after three days", async (t) => {
  const { master, mailbox, paypalHook, subscribed, subjects } = await start(t);
  mailbox.verifiedOnly = [];
  await paypalHook.send((await subscribed("ada")).subscription.cancel());
  await subjects();
  await configure(master, { mail_policy: { cancellations: false } });
  await subjects(3 * DAY);
  const statuses = (await master.list<Queued>(EMAILS)).map(({ status }) => status);
  assert.deepEqual(statuses, ["dropped", "failed"]);
});

test("without the binding nothing is queued, and the install says so", async (t) => {
  const { bursar, subscribed } = await startShop(t);
  const { master } = bursar;
  await configure(master, { mail_policy: TO_PAYERS });
  await master.create(`${ADMIN}/players`, { id: "ada", email: "ada@example.com" });
  await subscribed("ada");
  await wait(bursar, MINUTE);
  assert.deepEqual(await master.list(EMAILS), []);
  assert.equal(
    (await master.read<{ has_binding: boolean }>(`${EMAILS}/set-up`)).has_binding,
    false,
  );
});

test("operators get their own brands' alerts and a summary of each week, once", async (t) => {
  const office = await Office.start(t, VARIABLES);
  const { bursar, master } = office;
  const { network, clock } = bursar;
  const { received } = new Mailbox(network);
  const shop = await openShop(
    office,
    await PayPal.start(network, clock, "live"),
    new BtcPay(network, clock),
  );
  await office.signIn(FIRST_OPERATOR);
  const scopes = ["alerts:read", "admin.subscriptions.view"];
  const [keeper, watcher, elsewhere, gone] = [
    await office.hire(scopes),
    await office.hire(["alerts:read"]),
    await office.hire(scopes),
    await office.hire(scopes),
    await office.hire(["admin.subscriptions.view"]),
  ];
  await office.change(elsewhere.id, "brands", { brands: [(await addBrand(master)).id] });
  await office.change(gone.id, "disable");
  await configure(master, { mail_policy: { sender } });
  const take = async (about: RegExp) => {
    await wait(bursar, MINUTE, 2);
    return received.splice(0).filter(({ subject }) => about.test(subject));
  };

  const sales = [];
  for (const player of ["ada", "bo", "cy"]) {
    const subscription = shop.subscribe(player);
    const [activation, sale] = [subscription.activate(), subscription.charge()];
    await shop.paypalHook.send(activation, sale.complete());
    await shop.paypalHook.send(
      ...(player === "cy"
        ? [sale.refund(usd("2.00")), subscription.cancel()]
        : [sale.openDispute()]),
    );
    sales.push(sale);
  }
  const alerts = await take(/dispute/);
  assert.deepEqual(
    alerts.map(({ to }) => to).sort(),
    [FIRST_OPERATOR, keeper.account, watcher.account].map(({ email }) => email).sort(),
  );
  for (const { id } of sales.slice(0, 2))
    assert.match(
      must(alerts[0]).text,
      new RegExp(`${id} is in dispute.\n${ORIGIN}/admin/disputes`),
    );

  clock.set("2026-03-15T23:00:00Z");
  assert.deepEqual(await take(/dispute|week/), []);
  clock.set("2026-03-16T00:00:00Z");
  const { to, subject, text } = only(await take(/week/));
  assert.deepEqual([to, subject], [keeper.account.email, "Default: The week of 2026-03-09"]);
  assert.equal(
    text,
    `From 2026-03-09 to 2026-03-15, in UTC:
3 sales: 15.00 USD before fees, of which 2.00 USD has gone back
0 failed payments
1 cancellation

Waiting now: 2 open disputes and 2 alerts.

${ORIGIN}/admin?brand=1
`,
  );
  clock.advance(2 * HOUR);
  assert.deepEqual(await take(/./), []);
});
