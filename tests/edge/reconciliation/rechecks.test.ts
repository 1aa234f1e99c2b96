/** Payments that version 0.1.0 booked at their price are read again, or listed for the owner. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";

import { describePlayers, FILES, type Notes, TEST_ONLY_KEYS } from "../../fixtures/contents.ts";
import { expectError, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { FIRST_MONTH } from "../../harness/index.ts";
import { ROOT } from "../../harness/project.ts";
import { must, wait } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { HOUR, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";
import { restore } from "../backup/commands.ts";
import { startTill } from "../btcpay/till.ts";

async function listed({ master }: Bursar): Promise<string[]> {
  const alerts = await master.list<{ kind: string; message: string }>(`${ADMIN}/alerts`);
  return alerts.filter(({ kind }) => kind === "payment_booked_too_high").map((it) => it.message);
}

test("the released database's invoices are read again, after an outage, and nobody loses time", async (t) => {
  const read = (file: string) => readFileSync(path.join(ROOT, "tests/fixtures/0.1.0", file));
  const notes = JSON.parse(read(FILES.notes).toString()) as Notes;
  const bursar = await Bursar.start(t);
  bursar.clock.set(notes.made_at);
  for (const origin of notes.origins) bursar.network.serve(origin, faults.status(503));
  await bursar.whileStopped(TEST_ONLY_KEYS, (storage) =>
    restore(storage, gunzipSync(read(FILES.database)).toString(), { migrate: true }),
  );
  const invoices = () =>
    bursar.db.query<{ reference: string; amount: number; asked: number; currency: string }>(
      "SELECT reference, amount, asked, currency FROM payments WHERE provider = 'btcpay'",
    );
  const access = () => bursar.db.query("SELECT id, paid_through, access_until FROM subscriptions");
  const [before, accessBefore] = [await invoices(), await access()];
  assert.deepEqual(await describePlayers(bursar.master), notes.players);
  await bursar.db.query("UPDATE subscriptions SET reconcile_at = NULL");

  await wait(bursar, MINUTE);
  assert.match((await listed(bursar)).join(), /could not be read again/);

  bursar.network.intercept(/\/invoices\/\w+(\/payment-methods)?$/, ({ url }) => {
    if (url.endsWith("payment-methods")) return Response.json([]);
    const { reference, amount, currency } = must(before.find((it) => url.endsWith(it.reference)));
    const marked = { status: "Settled", additionalStatus: "Marked", paidAmount: "2" };
    return Response.json({ id: reference, amount: String(amount / 100), currency, ...marked });
  });
  await wait(bursar, HOUR, Math.ceil(before.length / 5));
  assert.deepEqual(
    await invoices(),
    before.map((it) => ({ ...it, amount: 200, asked: it.amount })),
  );
  assert.deepEqual(await access(), accessBefore);
  assert.deepEqual(await listed(bursar), []);
});

test("what cannot be corrected is listed, keeps its period, and is not refunded further", async (t) => {
  const shop = await startTill(t);
  const { bursar } = shop;
  const invoice = shop.invoice("refunded");
  invoice.pay("2.00");
  invoice.pay("3.00");
  await shop.btcpayHook.send(invoice.settle());
  expectStatus(await shop.refund(invoice, "3.00"), 201);
  const { reference } = await shop.checkout("underpaid", "zaprite");
  await shop.zapriteHook.send(shop.zaprite.change(reference, "UNDERPAID"));

  expectStatus(await shop.accept(await shop.held(), usd("5.00")), 200);

  // Both now stand as the release would have left them, with 2.00 at BTCPay.
  invoice.doubleSpend();
  await bursar.db.query("DELETE FROM billing_facts WHERE fact ->> 'asked' IS NOT NULL");
  await bursar.db.backfill("INSERT INTO payment_rechecks");

  await wait(bursar, HOUR, 2);
  const messages = await listed(bursar);
  assert.equal(messages.length, 2);
  assert.match(must(messages.find((it) => it.includes(invoice.id))), /2\.00 USD arrived/);
  assert.match(must(messages.find((it) => it.includes(reference))), /Zaprite does not tell/);
  for (const player of ["refunded", "underpaid"]) await shop.expectStanding(player, FIRST_MONTH);
  expectError(await shop.refund(invoice), 409, "conflict");
});
