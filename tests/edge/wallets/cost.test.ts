/** The brand's own account is on one side of most postings, so its history must not be read for each. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { Bursar } from "../../harness/bursar.ts";
import { API } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";

test("the rows that a posting reads do not grow with its accounts' history", async (t) => {
  const { master, db } = await Bursar.start(t);
  await master.create(`${ADMIN}/players`, { id: "p1", name: "One" });
  const credit = (reference: string) =>
    db.measure(() =>
      master.create(`${API}/players/p1/credits`, { reference, amount: usd("1.00") }),
    );
  const first = await credit("first");
  await db.query(
    `WITH RECURSIVE copies (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < 300)
     INSERT INTO ledger_postings (id, brand_id, kind, from_kind, from_holder, from_wallet,
       to_kind, to_holder, to_wallet, amount, currency, actor, created_at)
     SELECT printf('txn_%024x', n), brand_id, kind, from_kind, from_holder, from_wallet,
       to_kind, to_holder, to_wallet, amount, currency, actor, created_at
     FROM ledger_postings, copies WHERE seq = 1`,
  );

  const { rowsRead } = await credit("later");
  assert.ok(rowsRead < first.rowsRead + 50, `${first.rowsRead} grew to ${rowsRead}`);
});
