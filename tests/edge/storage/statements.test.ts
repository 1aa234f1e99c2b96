/** Every static statement of the worker is checked here, whether or not another test runs it. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { Bursar } from "../../harness/bursar.ts";
import { bundleModules } from "../../harness/project.ts";
import { tables } from "../../harness/tenancy/schema.ts";
import { declaredBy, foreignWrites, readModules, wrongDeclarations } from "./ownership.ts";
import { unprepared, wrongArity } from "./preparation.ts";
import { wrongReach } from "./reach.ts";
import { readRecorded, type Recorded } from "./recorded.ts";

const FILE = "edge/src/money/billing/payments.rs";
const REASON = "/* across brands: a job finds what is due */";

function sample(sql: string, others: Partial<Recorded> = {}): Recorded {
  return { file: FILE, line: 7, reach: "brand", values: 0, sql, ...others };
}

test("every statement can be prepared against the migrations", async (t) => {
  const { db } = await Bursar.start(t);
  assert.deepEqual(await unprepared(db, readRecorded()), []);
});

test("every statement is given as many values as it takes", () => {
  assert.deepEqual(readRecorded().flatMap(wrongArity), []);

  const short = sample("SELECT ?2 FROM payments WHERE brand_id = :brand", { values: 1 });
  assert.deepEqual(wrongArity(short), [`${FILE}:7: it takes 2 values, and is given 1`]);
});

test("every statement reaches no further than its type says", () => {
  assert.deepEqual(readRecorded().flatMap(wrongReach), []);
});

test("every table has one owner", () => {
  const names = [...tables().values()].filter((it) => !it.isView).map((it) => it.name);
  assert.deepEqual(wrongDeclarations(readModules(), names), []);
});

test("only a table's owner writes it", () => {
  const modules = readModules();
  assert.deepEqual(
    readRecorded().flatMap((it) => foreignWrites(it, modules)),
    [],
  );
});

test("the bundle does not carry the records", () => {
  const carriers = bundleModules().filter(({ path }) =>
    readFileSync(path).includes("bursar_statements"),
  );
  assert.deepEqual(carriers, []);
});

test("a statement that does not fit the migrations is named, and none is run", async (t) => {
  const { db } = await Bursar.start(t);
  const before = await db.dump();
  const problems = await unprepared(
    db,
    [
      "SELECT id FROM payments WHERE brand_id = :brand AND id = ?2 AND status <> ':brand ?'",
      "SELECT colour FROM payments WHERE brand_id = :brand",
      "INSERT INTO products (brand_id, id, code, name, created_at) VALUES (:brand, ?, ?, ?, ?)",
      "UPDATE brands SET name = 'Changed'",
      "SELECT id FROM payments INDEXED BY payments_by_colour",
      "DELETE FROM colours",
    ].map((sql, index) => sample(sql, { line: index + 1 })),
  );

  assert.deepEqual(
    problems.map((it) => /^(\S+): .*(no such \w+: \w+)/s.exec(it)?.slice(1)),
    [
      [`${FILE}:2`, "no such column: colour"],
      [`${FILE}:5`, "no such index: payments_by_colour"],
      [`${FILE}:6`, "no such table: colours"],
    ],
  );
  assert.deepEqual(await db.dump(), before);
});

test("a statement that reaches too far, or claims to, is named", () => {
  const unbound = "payments is not bound to the brand";
  const cases: [Recorded["reach"], string, string?][] = [
    ["brand", "SELECT * FROM payments WHERE brand_id = :brand"],
    ["brand", "SELECT * FROM payments WHERE brand_id = ?1 AND id = :brand", unbound],
    [
      "brand",
      "INSERT INTO payments (id, brand_id) VALUES (:brand, ?1)",
      "payments.brand_id is given a value that is not bound to the brand",
    ],
    [
      "brand",
      `${REASON} SELECT * FROM payments WHERE brand_id = :brand`,
      "its reach is `brand`, but it says that it works across brands",
    ],
    ["install", "SELECT * FROM jobs"],
    ["install", "SELECT * FROM payments WHERE brand_id = ?1"],
    ["install", "SELECT * FROM payments", unbound],
    [
      "install",
      `${REASON} SELECT * FROM payments`,
      "its reach is `install`, but it says that it works across brands",
    ],
    ["across", `${REASON} SELECT * FROM jobs WHERE name IN (SELECT id FROM Payments)`],
    ["across", `${REASON} DELETE FROM payments`],
    ["across", "SELECT * FROM payments", "it works across brands, and gives no reason"],
    [
      "across",
      `${REASON} SELECT * FROM jobs`,
      "it is said to work across brands, but touches none",
    ],
  ];
  for (const [reach, sql, fault] of cases) {
    const expected = fault === undefined ? [] : [`${FILE}:7: ${fault}`];
    assert.deepEqual(wrongReach(sample(sql, { reach })), expected, sql);
  }
});

test("a declaration is read from the header, up to its full stop", () => {
  const source = [
    "//! Keeps `money`. Owns",
    "//! `a`, `b`",
    "//! and `c`. Reads `d`. Appends",
    "//! to `e`.",
    "",
    "/// Owns `f`.",
  ].join("\n");
  assert.deepEqual(declaredBy("m", source), { name: "m", owns: ["a", "b", "c"], appendsTo: ["e"] });
});

test("a table with no owner or two is named, and so is a declaration too many", () => {
  const modules = [
    { name: "money/billing", owns: ["payments", "plans"], appendsTo: [] },
    { name: "money/catalogue", owns: ["plans", "colours"], appendsTo: ["payments"] },
    { name: "kernel/commit", owns: [], appendsTo: ["payments"] },
  ];
  assert.deepEqual(wrongDeclarations(modules, ["payments", "plans", "refunds"]), [
    "plans has several owners: money/billing, money/catalogue",
    "refunds has no owner",
    "money/catalogue declares colours, which is no table",
    "money/catalogue appends to others' tables, which only kernel/commit may",
  ]);
});

const MODULES = [
  { name: "money/billing", owns: ["payments", "plans"], appendsTo: [] },
  { name: "money/billing_reports", owns: [], appendsTo: ["payments"] },
  { name: "kernel/commit", owns: [], appendsTo: ["payments"] },
];
const APPENDS = [
  "INSERT INTO payments (id) VALUES (?1)",
  "INSERT INTO payments (id) VALUES (?1) ON CONFLICT DO NOTHING",
];
const CHANGES = [
  'WITH due AS (SELECT 1) update "Payments" SET status = ?1',
  "DELETE FROM main.payments",
  "REPLACE INTO payments (id) VALUES (?1)",
  "INSERT INTO payments (id) VALUES (?1) ON CONFLICT DO UPDATE SET status = ?2",
];

function refusedIn(file: string): string[] {
  return [...APPENDS, ...CHANGES, "SELECT * FROM payments"].filter(
    (sql) => foreignWrites(sample(sql, { file: `edge/src/${file}` }), MODULES).length > 0,
  );
}

test("a write outside the owner's folder is refused", () => {
  assert.deepEqual(refusedIn("money/billing/payments.rs"), []);
  assert.deepEqual(refusedIn("money/billing.rs"), []);
  assert.deepEqual(refusedIn("money/billing_reports/mod.rs"), [...APPENDS, ...CHANGES]);
  assert.deepEqual(refusedIn("registry.rs"), [...APPENDS, ...CHANGES]);
});

test("the commit may only append, and only to what it declares", () => {
  assert.deepEqual(refusedIn("kernel/commit/mod.rs"), CHANGES);
  const file = "edge/src/kernel/commit/mod.rs";
  assert.deepEqual(foreignWrites(sample("INSERT INTO plans DEFAULT VALUES", { file }), MODULES), [
    `${file}:7: it writes plans, which money/billing owns`,
  ]);
});
