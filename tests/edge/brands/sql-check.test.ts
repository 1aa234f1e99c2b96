/** The check that every test applies to the worker's SQL can fail. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { breaches } from "../../harness/tenancy/check.ts";

const SOUND = [
  "SELECT * FROM deposits WHERE brand_id = ?1 AND id = ?2",
  "INSERT INTO deposits (id, brand_id) VALUES (?1, ?2)",
  "SELECT (SELECT 1 FROM refunds r WHERE r.payment_id = p.id) FROM payments p WHERE brand_id = ?1",
  "SELECT * FROM jobs",
];

const UNSOUND = [
  "SELECT * FROM deposits WHERE id = ?1",
  "SELECT brand_id FROM deposits ORDER BY brand_id",
  "UPDATE withdrawals SET status = ?1 WHERE id = ?2",
  "DELETE FROM contents WHERE id = ?1 -- brand_id = ?2",
  "SELECT * FROM agents WHERE name = 'brand_id = 1'",
  "SELECT id FROM agents WHERE brand_id = ?1 UNION ALL SELECT id FROM deposits",
  "SELECT (SELECT count(*) FROM deposits) FROM agents WHERE brand_id = ?1",
];

test("SQL that names the brand passes", () => {
  assert.deepEqual(breaches(SOUND), []);
});

for (const sql of UNSOUND) {
  test(`this is a breach: ${sql}`, () => {
    assert.equal(breaches([sql]).length, 1);
  });
}
