/** Whatever a payer or a provider would quote leads to the payment, or to what holds it up. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectInvalid, expectStatus } from "../../harness/api.ts";
import { game } from "../../harness/game.ts";
import { startShop } from "../../harness/index.ts";
import { ADMIN, CITIZEN, OWNER } from "../../harness/shop.ts";
import type { Page } from "../../harness/types.ts";
import { DAY } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

interface Hit {
  kind: string;
  title: string;
}

const ADDRESS = "lovelace@example.com";
const terms = { planId: CITIZEN.paypal_plan_id, price: CITIZEN.price, payerEmail: ADDRESS };

test("a payer's address finds their payments, also old ones, until they are erased", async (t) => {
  const { bursar, paypal, paypalHook, btcpay, btcpayHook } = await startShop(t);
  const { master, db } = bursar;
  const found = async (api = master) =>
    (await api.list<Hit>(`${ADMIN}/search`, { q: "Lovelace@Example.com" }))
      .map(({ kind, title }) => `${kind} ${title}`)
      .sort();
  const subscription = paypal.subscribe({ ...terms, player: "ada" });
  const activation = subscription.activate();
  const sale = subscription.charge();
  await paypalHook.send(activation, sale.complete(), subscription.cancel());
  const metadata = { player: "ada", plan: CITIZEN.code, buyerEmail: ADDRESS };
  const invoice = btcpay.createInvoice({ price: CITIZEN.price, metadata });
  await btcpayHook.send(invoice.settle());
  const expected = [`payment ${invoice.id}`, `payment ${sale.id}`, "player ada"].sort();

  assert.deepEqual(await found(), expected);
  await master.create(`${ADMIN}/brands`, { code: "tide", name: "Tide" });
  assert.deepEqual(await found(master.with({ "x-brand-id": "2" })), []);

  // As an earlier release left them.
  await db.query("UPDATE webhook_events SET payer_digest = NULL");
  assert.deepEqual(await found(), []);
  await bursar.runJobs();
  assert.deepEqual(await found(), expected);

  await game(master).act("players/ada/erase", { confirm: "ada" });
  await paypalHook.send({ ...activation, id: "WH-LATE" });
  await bursar.runJobs();
  assert.deepEqual(await db.query("SELECT id FROM webhook_events WHERE payer_digest <> ''"), []);
});

test("held events are found by any of their ids, and told apart in the list", async (t) => {
  const { bursar, paypal, paypalHook, btcpay, btcpayHook } = await startShop(t);
  const subscription = paypal.subscribe({ ...terms, planId: "P-UNKNOWN", player: "ada" });
  const activation = subscription.activate();
  const sale = subscription.charge();
  await paypalHook.send(activation, sale.complete());
  const invoice = btcpay.createInvoice({ price: usd("7.00"), metadata: {} });
  await btcpayHook.send(invoice.settle());

  const kinds = async (q: string) =>
    (await bursar.master.list<Hit>(`${ADMIN}/search`, { q })).map(({ kind }) => kind);
  assert.deepEqual(await kinds(sale.id), ["payment", "webhook"]);
  assert.deepEqual(await kinds(subscription.id), ["webhook", "webhook"]);
  assert.deepEqual(await kinds(invoice.id), ["webhook"]);
  assert.deepEqual(await kinds(ADDRESS), ["player", "payment", "webhook"]);

  const held = await bursar.master.list<Record<string, unknown>>(`${ADMIN}/webhooks`, {
    status: "held",
  });
  assert.deepEqual(
    held.map((it) => [it.amount, it.payer, it.payment_reference, it.subscription_reference]),
    [
      [usd("7.00"), null, invoice.id, null],
      [usd("5.00"), "lov…@example.com", sale.id, subscription.id],
      [null, "lov…@example.com", null, subscription.id],
    ],
  );
});

test("a search of players has more pages, and keeps to the other filters", async (t) => {
  const { master } = (await startShop(t)).bursar;
  const { player, act } = game(master);
  const agent = await master.create(`${ADMIN}/agents`, { name: "Kim", commission_rate: "0" });
  const names = { ann: "Ann", anna: "Zed", x: "Anders", y: "Anders", z: "Bo" };
  for (const [id, name] of Object.entries(names)) await player(id, undefined, { name });
  await act("players/y/agent", { agent: agent.id });

  const pages = [];
  for (let more = ""; pages.length === 0 || more;) {
    const page = await master.read<Page<{ id: string }>>(`${ADMIN}/players?q=an&limit=3${more}`);
    pages.push(page.items.map(({ id }) => id));
    more = page.next_cursor ? `&cursor=${page.next_cursor}` : "";
  }
  assert.deepEqual(pages, [["ann", "anna", "x"], ["y"]]);
  const theirs = await master.list<{ id: string }>(`${ADMIN}/players`, {
    q: "an",
    agent: agent.id,
  });
  assert.deepEqual(
    theirs.map(({ id }) => id),
    ["y"],
  );
});

test("payments are filtered by date, status, provider, plan and currency", async (t) => {
  const { bursar, subscribe, paypalHook, invoice, btcpayHook } = await startShop(t);
  const subscription = subscribe("ada");
  const activation = subscription.activate();
  const sale = subscription.charge();
  await paypalHook.send(activation, sale.complete(), sale.refund());
  bursar.clock.advance(DAY);
  await btcpayHook.send(invoice("bo", OWNER).settle());
  const today = bursar.clock.now().toISOString();

  for (const [filter, players] of [
    [{ status: "refunded" }, ["ada"]],
    [{ provider: "btcpay" }, ["bo"]],
    [{ plan: CITIZEN.code }, ["ada"]],
    [{ currency: "USD" }, ["bo", "ada"]],
    [{ currency: "EUR" }, []],
    [{ from: today }, ["bo"]],
    [{ to: today }, ["ada"]],
  ] as const) {
    const payments = await bursar.master.list<{ player: string }>(`${ADMIN}/payments`, filter);
    assert.deepEqual(
      payments.map(({ player }) => player),
      players,
      JSON.stringify(filter),
    );
  }
  expectInvalid(await bursar.master.get(`${ADMIN}/payments?status=lost`), "status");
});

test("the link of a change of plan can be had until the payer approves", async (t) => {
  const { bursar, paypalHook, subscribed } = await startShop(t);
  const { master } = bursar;
  const { subscription } = await subscribed("ada");
  const [{ id } = assert.fail()] = await master.list<{ id: string }>(`${ADMIN}/subscriptions`);
  const page = `${ADMIN}/subscriptions/${id}`;
  interface History {
    actions: { sentence: string }[];
    awaited_approval: { plan: string; url: string | null } | null;
  }
  const history = (api = master) => api.read<History>(`${page}/history`);

  const change = await master.post<{ approve_url: string }>(`${page}/plan`, { plan: OWNER.code });
  const { approve_url } = expectStatus(change, 200);
  assert.equal((await history()).awaited_approval?.url, approve_url);
  const key = await master.create<{ token: string }>(`${ADMIN}/keys`, {
    name: "R",
    role: "read-only",
  });
  assert.equal((await history(bursar.anonymous.as(key.token))).awaited_approval?.url, null);

  await paypalHook.send(subscription.revise({ planId: OWNER.paypal_plan_id, price: OWNER.price }));
  assert.equal((await history()).awaited_approval, null);

  expectStatus(await master.post(`${page}/cancel`), 200);
  assert.deepEqual(
    (await history()).actions.map(({ sentence }) => sentence),
    [
      `The master key cancelled the subscription of the player ada to ${OWNER.code}.`,
      `The master key moved the subscription of the player ada to the plan ${OWNER.code}.`,
    ],
  );
});
