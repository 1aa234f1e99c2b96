/** Payments that were recorded before there were books get their movements. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";

import { FILES, type Notes, TEST_ONLY_KEYS } from "../../fixtures/contents.ts";
import { expectError } from "../../harness/api.ts";
import { books, hledgerBalances } from "../../harness/books.ts";
import { Bursar } from "../../harness/bursar.ts";
import { startShop } from "../../harness/index.ts";
import { ROOT } from "../../harness/project.ts";
import { wait } from "../../harness/selling.ts";
import { ADMIN, OWNER } from "../../harness/shop.ts";
import type { Payment } from "../../harness/types.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";
import { restore } from "../backup/commands.ts";

const cents = ({ amount }: { amount: string }) => Math.round(Number(amount) * 100);
const sum = (parts: number[]) => parts.reduce((total, part) => total + part, 0);

test("the released database has its books as soon as it is migrated", async (t) => {
  const read = (file: string) => readFileSync(path.join(ROOT, "tests/fixtures/0.1.0", file));
  const bursar = await Bursar.start(t);
  bursar.clock.set((JSON.parse(read(FILES.notes).toString()) as Notes).made_at);
  await bursar.whileStopped(TEST_ONLY_KEYS, (storage) =>
    restore(storage, gunzipSync(read(FILES.database)).toString(), { migrate: true }),
  );
  const master = bursar.master.with({ "x-brand-id": "1" });
  const { movements, exported } = books(master);

  const paid = (await master.list<Payment>(`${ADMIN}/payments`, { limit: "500" })).filter(
    ({ status }) => !["pending", "failed"].includes(status),
  );
  const booked = await movements();
  const gross = (kind: string) =>
    booked.filter((it) => it.kind === kind).map((it) => cents(it.gross));
  assert.notEqual(sum(gross("refund")), 0);
  assert.deepEqual(
    [gross("sale").length, sum(gross("sale")), -sum(gross("refund"))],
    [
      paid.length,
      sum(paid.map((it) => cents(it.amount))),
      sum(paid.map((it) => cents(it.refunded))),
    ],
  );
  assert.deepEqual(
    booked.filter((it) => it.kind === "sale").map((it) => Number(it.receipt?.slice(2))),
    paid.map((_, index) => index + 1),
  );
  assert.ok("assets:paypal" in hledgerBalances(await exported({ format: "journal" })));
  assert.equal(await bursar.db.count("unbooked_payments"), 0);
});

test("the migration and its job book what the worker would have, and fetch the fees", async (t) => {
  const { bursar, paypalHook, subscribed, putOffReconciliation } = await startShop(t);
  const { db } = bursar;
  const { movements, totals, close } = books(bursar.master);
  const [refunded, reversed, wonBack, lost] = [
    (await subscribed("ada", OWNER)).sale,
    (await subscribed("bob")).sale,
    (await subscribed("cy")).sale,
    (await subscribed("dee")).sale,
  ];
  bursar.clock.advance(25 * DAY);
  await paypalHook.send(refunded.refund(usd("3.00")), reversed.reverse(), wonBack.reverse());
  bursar.clock.advance(DAY);
  await paypalHook.send(refunded.refund(usd("4.00")), wonBack.resolveDispute("SELLER"));
  await paypalHook.send(lost.resolveDispute("BUYER"));
  await putOffReconciliation();
  const story = async () =>
    (await movements())
      .filter((it) => it.kind !== "fee")
      .map((it) => [it.date, it.kind, it.reference, it.gross.amount, it.plan].join())
      .sort();
  const expected = [await story(), await totals("2026-03"), await totals("2026-04")];

  await db.query("DELETE FROM billing_facts WHERE fact ->> '$.particular' IS NOT NULL");
  for (const table of ["movements", "movement_days"]) await db.query(`DELETE FROM ${table}`);
  await db.backfill("INSERT INTO movements (");
  await db.backfill("INSERT INTO unbooked_payments\n");
  assert.equal(await db.count("unbooked_payments"), 2);
  assert.match(expectError(await close("2026-03"), 409, "conflict").message, /still being booked/);

  await wait(bursar, MINUTE);
  assert.deepEqual([await story(), await totals("2026-03"), await totals("2026-04")], expected);
});

test("a change that the last release's worker makes is booked by the job", async (t) => {
  const { bursar, subscribed } = await startShop(t);
  const { sale } = await subscribed("ada");
  const refund = {
    at: "2026-03-10T12:00:00.000Z",
    refund: "R-1",
    payment: sale.id,
    kind: "refund",
  };
  await bursar.db.query(
    `INSERT INTO billing_facts (brand_id, provider, payment, fact, recorded_at)
     VALUES (1, 'paypal', ?1, ?2, ?3)`,
    sale.id,
    JSON.stringify({ refund: { ...refund, amount: usd("2.00") } }),
    refund.at,
  );
  await bursar.db.query("UPDATE payments SET status = 'partially_refunded', refunded = 200");

  await wait(bursar, MINUTE);
  assert.deepEqual(await books(bursar.master).totals("2026-03"), ["5.00 2.00 0.00 0.66 2.34 USD"]);
  assert.equal(await bursar.db.count("unbooked_payments"), 0);
});
