/** The upgrade from 0.1.0 gives back the time that it lost, and takes away none that it gave. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";

import { FILES, type Notes, TEST_ONLY_KEYS } from "../../fixtures/contents.ts";
import { Bursar } from "../../harness/bursar.ts";
import { Listener } from "../../harness/listener.ts";
import { ROOT } from "../../harness/project.ts";
import { must, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import type { Entitlement } from "../../harness/types.ts";
import { addMonths, DAY, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";
import { restore } from "./commands.ts";

const PLAN = CITIZEN.code;

/** Writes rows as 0.1.0 did. */
class OldBooks {
  readonly sql: string[] = [];

  #insert(table: string, row: Record<string, string | number | null>): void {
    const values = Object.values(row).map((it) =>
      typeof it === "string" ? `'${it}'` : String(it),
    );
    this.sql.push(
      `INSERT OR IGNORE INTO ${table} (brand_id, ${Object.keys(row).join()}) VALUES (1, ${values.join()});`,
    );
  }

  #fact(
    subscription: string,
    payment: string | null,
    plan: string | null,
    fact: object,
    at: string,
  ) {
    this.#insert("billing_facts", {
      provider: "manual",
      subscription,
      payment,
      plan,
      fact: JSON.stringify(fact),
      recorded_at: at,
    });
  }

  subscription(reference: string, player: string, kind: string, end: string, at: string): void {
    const id = `sub_${String(this.sql.length).padStart(24, "0")}`;
    this.#insert("players", { id: player, created_at: at });
    const dates = { paid_through: end, access_until: end, created_at: at };
    const agreement = kind === "recurring" ? "cancelled" : null;
    this.#insert("subscriptions", {
      id,
      provider: "manual",
      reference,
      kind,
      player,
      plan: PLAN,
      agreement,
      ...dates,
    });
  }

  cancelledAgreement(subscription: string, player: string, at: string): void {
    const plan = CITIZEN.paypal_plan_id;
    const agreement = {
      as_of: at,
      subscription,
      state: "cancelled",
      state_since: at,
      player,
      plan,
    };
    this.#fact(subscription, null, plan, { agreement }, at);
  }

  payment(subscription: string, player: string, amount: string, at: string): void {
    const payment = `PAY-${this.sql.length}`;
    const prepaid = subscription.includes("/") ? { plan: PLAN, player } : null;
    const agreement = prepaid ? null : subscription;
    const charge = {
      as_of: at,
      payment,
      state: "completed",
      amount: usd(amount),
      paid_at: at,
      player,
      agreement,
      prepaid,
    };
    this.#fact(subscription, payment, prepaid && PLAN, { charge }, at);
    this.#insert("payments", {
      id: `pay_${String(this.sql.length).padStart(24, "0")}`,
      provider: "paypal",
      reference: payment,
      subscription_reference: subscription,
      player,
      plan: PLAN,
      status: "completed",
      amount: Number(amount) * 100,
      refunded: 0,
      currency: "USD",
      paid_at: at,
    });
  }

  prepay(player: string, end: string, at: string): void {
    this.subscription(`${PLAN}/${player}`, player, "prepaid", end, at);
    this.payment(`${PLAN}/${player}`, player, "5.00", at);
  }

  decide(subscription: string, action: unknown, plan: string | null, at: string): void {
    this.#fact(subscription, null, plan, { decision: { as_of: at, subscription, action } }, at);
  }

  grant(player: string, until: string, at: string): void {
    this.subscription(`grant:${player}`, player, "granted", until, at);
    this.decide(`grant:${player}`, { grant: { player, plan: PLAN, until } }, PLAN, at);
  }
}

test("lost time comes back and the app is told; too much time stays and the owner is told", async (t) => {
  const read = (file: string) => readFileSync(path.join(ROOT, "tests/fixtures/0.1.0", file));
  const notes = JSON.parse(read(FILES.notes).toString()) as Notes;
  const start = new Date(Date.parse(notes.made_at) - 2 * DAY);
  const [at, month, twoMonths] = [0, 1, 2].map((it) => addMonths(start, it).toISOString()) as [
    string,
    string,
    string,
  ];

  const old = new OldBooks();
  for (const reference of ["I-FIRST", "I-AGAIN"]) {
    old.subscription(reference, "again", "recurring", month, at);
    old.cancelledAgreement(reference, "again", at);
    old.payment(reference, "again", "5.00", at);
  }
  old.grant("gifted", month, at);
  old.prepay("gifted", month, at);
  old.prepay("giver", at, at);
  old.prepay("receiver", month, at);
  old.decide(`${PLAN}/giver`, "give_away_time", null, at);
  old.grant("receiver", month, at);
  old.subscription("I-FEE", "fee", "recurring", twoMonths, at);
  old.cancelledAgreement("I-FEE", "fee", at);
  for (const amount of ["0.50", "5.00"]) old.payment("I-FEE", "fee", amount, at);

  const bursar = await Bursar.start(t);
  bursar.clock.set(notes.made_at);
  for (const origin of notes.origins) bursar.network.serve(origin, faults.status(503));
  const dump = gunzipSync(read(FILES.database)).toString() + old.sql.join("\n");
  await bursar.whileStopped(TEST_ONLY_KEYS, (storage) => restore(storage, dump, { migrate: true }));
  const access = () =>
    bursar.db.query<{ id: string; access_until: string | null }>(
      "SELECT id, access_until FROM subscriptions",
    );
  const [before, app] = [await access(), await Listener.add(bursar, "upgraded.example.com")];
  // The old worker runs on until the upload ends, and would fail on a fact that it does not know.
  const unreadable = `SELECT f.seq FROM billing_facts f JOIN subscriptions s ON s.reference = f.subscription
    WHERE f.fact GLOB '*keep_dates*' OR f.fact GLOB '*hand_to*' OR f.fact GLOB '*handed_from*'`;
  assert.deepEqual(await bursar.db.query(unreadable), []);
  await wait(bursar, MINUTE, 3);

  assert.deepEqual(await bursar.db.query("SELECT id FROM subscriptions WHERE is_stale"), []);
  const after = new Map((await access()).map((it) => [it.id, it.access_until ?? ""]));
  assert.deepEqual(
    before.filter((it) => must(after.get(it.id)) < (it.access_until ?? "")),
    [],
  );
  for (const player of ["again", "gifted", "receiver", "fee"]) {
    const { paid_through } = await bursar.master.read<Entitlement>(
      `/api/v1/entitlements/${player}`,
    );
    assert.equal(paid_through, twoMonths, player);
  }
  const messages = await app.take();
  const told = messages
    .filter(({ type }) => type === "entitlement.changed")
    .map(({ data }) => data);
  for (const player of ["again", "gifted", "receiver"]) {
    assert.equal(told.findLast((it) => it.player === player)?.paid_through, twoMonths, player);
  }
  assert.deepEqual(
    messages.filter(({ type }) => type === "payment.changed"),
    [],
  );

  const alerts = await bursar.master.list<{ kind: string; message: string }>(`${ADMIN}/alerts`);
  const listed = alerts
    .filter(({ kind }) => kind === "too_much_time_given")
    .map((it) => it.message);
  assert.deepEqual(listed, [
    `An earlier release gave fee more time on I-FEE than was paid for. They keep it, until ${twoMonths.slice(0, 10)}.`,
  ]);
  const unplaced =
    "SELECT id FROM payments WHERE status = 'completed' AND plan IS NOT NULL AND bought IS NULL";
  assert.deepEqual(await bursar.db.query(unplaced), []);
});
