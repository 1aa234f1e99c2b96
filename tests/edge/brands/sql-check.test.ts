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

const BOUND = [
  // A condition of its own
  'select * from "Deposits" D where d.[BRAND_ID] == ?',
  "SELECT * FROM deposits WHERE brand_id = ? AND (status = ? OR player = ?)",
  "SELECT * FROM deposits WHERE unlikely((?1 = +brand_id))",
  "SELECT * FROM deposits WHERE brand_id = ?1 AND id = ?2 OR brand_id = ?1 AND player = ?2",
  "SELECT * FROM players WHERE (brand_id, id) = (?1, ?2)",
  "SELECT * FROM audit_entries WHERE brand_id IN (0, ?1)",
  "SELECT * FROM alerts WHERE brand_id = ?1 OR brand_id IS NULL",
  "SELECT * FROM users WHERE brand_id IS ?1",

  // The brand of something that is bound
  `SELECT * FROM plans p, agents a, players y
   WHERE p.brand_id = a.brand_id AND a.brand_id = y.brand_id AND y.brand_id = ?`,
  "SELECT * FROM plans p JOIN agents a ON p.brand_id = ?1 AND a.brand_id = ?1",
  "SELECT * FROM plans p LEFT JOIN agents a ON a.brand_id = p.brand_id WHERE p.brand_id = ?",
  "SELECT * FROM plans p RIGHT JOIN agents a ON a.brand_id = p.brand_id WHERE a.brand_id = ?",
  "SELECT * FROM plans p JOIN agents USING (brand_id) WHERE p.brand_id = ?",
  "SELECT * FROM brands b JOIN plans p ON p.brand_id = b.id WHERE b.id = ?",
  `SELECT * FROM (SELECT * FROM plans WHERE brand_id = ?) p
   JOIN agents a ON a.brand_id = p.brand_id`,
  "WITH here (brand) AS (VALUES (?1)) SELECT * FROM here, plans WHERE brand_id = brand",
  "WITH plans AS (SELECT 1) SELECT * FROM plans",
  "SELECT * FROM plans WHERE brand_id = (SELECT brand_id FROM agents WHERE brand_id = ?)",

  // A key that is unique across brands
  "SELECT (SELECT 1 FROM payments WHERE id = r.payment_id) FROM refunds r WHERE brand_id = ?",
  "SELECT (SELECT 1 FROM player_tags WHERE player_seq = p.seq) FROM players p WHERE brand_id = ?",
  `SELECT (SELECT 1 FROM cluster_members WHERE cluster = c.id) FROM cluster_documents c
   WHERE brand_id = ?`,
  "DELETE FROM clusters WHERE id IN (SELECT cluster FROM cluster_members WHERE brand_id = ?)",
  "DELETE FROM logins WHERE rowid IN (SELECT rowid FROM logins WHERE brand_id = ? LIMIT 9)",
  "SELECT * FROM logins WHERE seq = (SELECT max(seq) FROM logins WHERE brand_id = ?)",

  // SQLite's own syntax
  "SELECT draft ->> 'kind' FROM contents INDEXED BY any_index WHERE brand_id = ?1 AND id IS NOT ?2",
  `SELECT count(*) FILTER (WHERE amount > 0), json_group_array(id ORDER BY seq),
   sum(amount) OVER (ORDER BY seq) FROM payments WHERE brand_id = ?`,
  "UPDATE players AS p SET level = value FROM json_each(?2) WHERE p.brand_id = ?1 RETURNING *",
  "REPLACE INTO agents (id, brand_id) SELECT id, brand_id FROM players WHERE brand_id = ?",
  `INSERT INTO agents (id, brand_id) VALUES (?1, ?2)
   ON CONFLICT DO UPDATE SET name = (SELECT name FROM players WHERE brand_id = excluded.brand_id)`,
  `WITH RECURSIVE merged AS (
     SELECT brand_id, id FROM players WHERE brand_id = ?1
     UNION SELECT p.brand_id, p.id FROM merged m JOIN players p ON p.brand_id = m.brand_id
   ) SELECT * FROM merged`,
];

test("each way of binding a table passes", () => {
  assert.deepEqual(breaches(BOUND), []);
});

/** Each with the one table that it leaves unbound. */
const UNBOUND: [string, string][] = [
  // A condition that does not hold for every row
  ["plans", "SELECT * FROM plans WHERE brand_id = ? AND code = ? OR name = ?"],
  ["plans", "SELECT * FROM plans WHERE ?1 IS NULL OR brand_id = ?1"],
  ["plans", "SELECT * FROM plans WHERE NOT (brand_id = ?)"],
  ["plans", "SELECT * FROM plans WHERE (brand_id = ?) = 0"],
  ["plans", "SELECT * FROM plans WHERE CASE WHEN ?2 THEN brand_id = ?1 ELSE 1 END"],
  ["plans", "SELECT * FROM plans WHERE rank BETWEEN 1 AND brand_id = ?"],
  ["plans", "SELECT brand_id = ?1, count(*) FILTER (WHERE brand_id = ?1) FROM plans"],

  // A comparison that is not with the brand
  ["plans", "SELECT * FROM plans WHERE brand_id = brand_id"],
  ["plans", "SELECT * FROM plans WHERE brand_id <> ?"],
  ["plans", "SELECT * FROM plans WHERE brand_id >= ?"],
  ["plans", "SELECT * FROM plans WHERE brand_id IS NOT ?"],
  ["plans", "SELECT * FROM plans WHERE brand_id IS NOT NULL"],
  ["plans", "SELECT * FROM plans WHERE brand_id = 1"],
  ["plans", "SELECT * FROM plans WHERE brand_id = ? + 1"],
  ["plans", "SELECT * FROM plans WHERE -brand_id = ?"],
  ["plans", "SELECT * FROM plans WHERE brand_id = coalesce(?, brand_id)"],
  ["plans", "SELECT * FROM plans WHERE brand_id IN (1, ?)"],
  ["plans", "SELECT * FROM plans WHERE brand_id IN (?1, ?2)"],
  ["plans", "SELECT * FROM plans WHERE brand_id NOT IN (0, ?)"],
  ["plans", "SELECT * FROM plans WHERE brand_id IN (SELECT id FROM brands)"],
  ["plans", "SELECT * FROM plans WHERE brand_id IN (SELECT value FROM json_each(?))"],

  // Any spelling
  ["plans", "select * from plans"],
  ["plans", 'SELECT * FROM "Plans"'],
  ["plans", "SELECT * FROM main.[PLANS]"],
  ["plans", "delete\n  from `plans`"],
  ["plan_documents", "SELECT * FROM plan_documents"],
  ["plans", "WITH plans AS (SELECT 1) SELECT * FROM main.plans"],
  ["plans", "WITH plans AS (SELECT 1) DELETE FROM plans"],
  ["plans", "SELECT 1; DELETE FROM plans"],

  // Joins
  ["plans (as p)", "SELECT * FROM plans p JOIN agents a ON a.id = p.code WHERE a.brand_id = ?"],
  ["agents (as a)", "SELECT * FROM plans p, agents a WHERE p.brand_id = ?"],
  ["plans (as b)", "SELECT * FROM plans a, plans b WHERE a.brand_id = ?"],
  ["plans (as p)", "SELECT * FROM plans p LEFT JOIN jobs ON p.brand_id = ?"],
  [
    "plans (as p)",
    "SELECT * FROM plans p LEFT JOIN agents a ON a.brand_id = ?1 AND p.brand_id = a.brand_id",
  ],
  ["plans (as p)", "SELECT * FROM plans p LEFT JOIN (SELECT ?1 AS brand_id) USING (brand_id)"],
  ["plans (as p)", "SELECT * FROM jobs RIGHT JOIN plans p ON p.brand_id = ?"],
  ["plans (as p)", "SELECT * FROM jobs FULL JOIN plans p ON p.brand_id = ?"],
  ["plans (as p)", "SELECT * FROM (jobs JOIN plans p) LEFT JOIN counters ON p.brand_id = ?"],
  [
    "plans (as p)",
    "SELECT * FROM jobs j LEFT JOIN plans p ON p.code = j.name WHERE p.brand_id IS NULL",
  ],
  ["plans (as p)", "SELECT * FROM brands b JOIN plans p ON p.brand_id = b.id"],
  [
    "refunds (as r)",
    "SELECT * FROM payments p JOIN refunds r ON r.payment_id = p.id WHERE p.brand_id = ?",
  ],
  ["agents (as a)", "UPDATE plans AS p SET name = a.name FROM agents a WHERE p.brand_id = ?"],

  // A key that another brand may have too, or that is not the brand's
  [
    "players",
    "SELECT (SELECT 1 FROM players WHERE id = d.player) FROM deposits d WHERE brand_id = ?",
  ],
  [
    "agents",
    "SELECT (SELECT 1 FROM agents WHERE id = c.agent) FROM commissions c WHERE brand_id = ?",
  ],
  [
    "claims",
    "SELECT (SELECT 1 FROM claims WHERE region = c.region) FROM claims c WHERE brand_id = ?",
  ],
  [
    "refunds",
    "SELECT (SELECT 1 FROM refunds WHERE seq = p.seq) FROM payments p WHERE brand_id = ?",
  ],
  [
    "refunds",
    "SELECT (SELECT 1 FROM refunds WHERE payment_id = id) FROM payments WHERE brand_id = ?",
  ],
  ["players", "DELETE FROM players WHERE id IN (SELECT id FROM players WHERE brand_id = ?)"],
  ["plans", "DELETE FROM plans WHERE id NOT IN (SELECT id FROM plans WHERE brand_id = ?)"],
  [
    "plans",
    "DELETE FROM plans WHERE id IN (SELECT id FROM plans WHERE brand_id = ? UNION SELECT ?)",
  ],
  ["plans", "DELETE FROM plans WHERE id IN (SELECT id FROM json_each(?1)) AND ?2 = ?2"],

  // Wherever a query can stand
  ["plans", "WITH every AS (SELECT * FROM plans) SELECT * FROM every WHERE brand_id = ?"],
  ["plans", "SELECT * FROM (SELECT * FROM plans) WHERE brand_id = ?"],
  ["plans", "SELECT id FROM plans EXCEPT SELECT id FROM agents WHERE brand_id = ?"],
  ["plans", "SELECT * FROM plans WHERE EXISTS (SELECT 1 FROM agents WHERE brand_id = ?)"],
  ["plans", "SELECT * FROM json_each((SELECT features FROM plans))"],
  ["plans", "SELECT * FROM jobs JOIN counters ON EXISTS (SELECT 1 FROM plans)"],
  ["plans", "SELECT * FROM jobs WHERE name IN plans"],
  ["plans", "SELECT * FROM jobs ORDER BY (SELECT 1 FROM plans)"],
  ["plans", "SELECT * FROM jobs LIMIT (SELECT count(*) FROM plans)"],
  ["plans", "UPDATE jobs SET error = (SELECT name FROM plans)"],
  ["plans", "DELETE FROM jobs RETURNING (SELECT name FROM plans)"],
  ["plans", "INSERT INTO agents (brand_id, id) SELECT ?1, id FROM plans"],
  ["plans", "INSERT INTO jobs (name) VALUES ((SELECT name FROM plans))"],
  [
    "plans",
    "INSERT INTO jobs (name) VALUES (?) ON CONFLICT DO UPDATE SET error = (SELECT name FROM plans)",
  ],
  [
    "plans",
    `WITH RECURSIVE every (brand) AS (SELECT ?1 UNION SELECT brand + 1 FROM every)
     SELECT * FROM every, plans WHERE brand_id = brand`,
  ],
];

function oneLine(sql: string): string {
  return sql.replace(/\s+/g, " ");
}

for (const [table, sql] of UNBOUND) {
  test(`${table} is unbound in: ${oneLine(sql)}`, () => {
    assert.deepEqual(breaches([sql]), [`${table} is not bound to the brand: ${oneLine(sql)}`]);
  });
}

test("two tables do not bind each other", () => {
  const sql = "SELECT * FROM plans, agents WHERE plans.brand_id = agents.brand_id";
  assert.deepEqual(breaches([sql]), [
    `plans is not bound to the brand; agents is not bound to the brand: ${sql}`,
  ]);
});

test("an insert must name the brand's column", () => {
  for (const rest of ["(id) VALUES (?)", "VALUES (?, ?, ?)", "DEFAULT VALUES"]) {
    const sql = `INSERT INTO plans ${rest}`;
    assert.deepEqual(breaches([sql]), [`the insert into plans does not name brand_id: ${sql}`]);
  }
});

test("a row is written into no other brand", () => {
  for (const sql of [
    "INSERT INTO plans (id, brand_id) VALUES (?, 1)",
    "INSERT INTO plans (id, brand_id) VALUES (?1, ?2), (?3, 2)",
    "INSERT INTO plans (id, brand_id) SELECT ?1, id FROM brands",
    "INSERT INTO plans (brand_id) VALUES (?) ON CONFLICT DO UPDATE SET brand_id = 2",
    "UPDATE plans SET brand_id = 2 WHERE brand_id = ?",
  ]) {
    assert.deepEqual(breaches([sql]), [
      `plans.brand_id is given a value that is not bound to the brand: ${sql}`,
    ]);
  }
});

test("only a real comment with a reason excuses a statement", () => {
  assert.deepEqual(breaches(["/* across brands: a job sweeps them */ DELETE FROM logins"]), []);
  for (const sql of [
    "DELETE FROM logins WHERE device = '/* across brands: a job sweeps them */'",
    "DELETE FROM logins -- /* across brands: a job sweeps them */",
    "/* across brands: */ DELETE FROM logins",
    "/* a job sweeps them */ DELETE FROM logins",
  ]) {
    assert.deepEqual(breaches([sql]), [`logins is not bound to the brand: ${sql}`]);
  }
});

test("what the check cannot read is a breach", () => {
  assert.match(breaches(["SELECT FROM jobs"]).join(), /^it cannot be parsed/);
  assert.match(breaches(["/* across brands: all */ SELECT FROM"]).join(), /^it cannot be parsed/);
  assert.match(breaches(["DROP TABLE plans"]).join(), /^it is no SELECT/);
});
