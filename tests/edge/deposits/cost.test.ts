/** A payment is looked for among the checkouts of deposits, and not among them all. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { desk } from "../../harness/desk.ts";
import { startSelling } from "../../harness/selling.ts";

test("the rows that following a payment reads do not grow with the checkouts", async (t) => {
  const { bursar, checkout, paypalHook, subscribe } = await startSelling(t);
  const { agent, earnings } = desk(bursar.master);
  await checkout("p1", "btcpay");
  // With an agent, each of the player's payments is followed.
  const theirs = await agent("0.1", "p1");
  const subscription = subscribe("p1");
  const follow = async () => {
    await paypalHook.send(subscription.activate(), subscription.charge().complete());
    return bursar.db.measure(() => bursar.runJobs());
  };
  const first = await follow();
  await bursar.db.query(
    `WITH RECURSIVE copies (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < 1000)
     INSERT INTO checkouts (id, brand_id, connection_id, provider, player, plan, price, currency,
       recurring, reference, url, created_at)
     SELECT printf('chk_%024x', n), brand_id, connection_id, provider, player, plan, price, currency,
       recurring, 'copy-' || n, url, created_at
     FROM checkouts, copies WHERE seq = 1`,
  );

  const { rowsRead } = await follow();
  assert.equal(await earnings(theirs), "1.00");
  assert.ok(rowsRead < first.rowsRead + 500, `${first.rowsRead} grew to ${rowsRead}`);
});
