/** A broken unique index is a conflict only where the commit expects one. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { ADMIN } from "../../harness/shop.ts";

const PRODUCTS = `${ADMIN}/products`;

for (const [kind, key, cause] of [
  ["a column", "name", /UNIQUE constraint failed: products\.name/],
  ["an expression", "lower(name)", /UNIQUE constraint failed: index 'unforeseen'/],
] as const) {
  test(`an unforeseen unique index on ${kind} is a fault, with its cause logged`, async (t) => {
    const bursar = await Bursar.start(t);
    await bursar.db.query(`CREATE UNIQUE INDEX unforeseen ON products (${key})`);
    await bursar.master.create(PRODUCTS, { code: "first", name: "Same" });

    expectError(
      await bursar.master.post(PRODUCTS, { code: "second", name: "Same" }),
      500,
      "internal",
    );

    const causes = (await bursar.logs()).split("\n").filter((line) => cause.test(line));
    assert.equal(causes.length, 1, "it is tried once");
    assert.deepEqual(await bursar.db.query("SELECT code FROM products"), [{ code: "first" }]);
  });
}

test("of two that race for a contested key, one reads again and is refused", async (t) => {
  const bursar = await Bursar.start(t);
  const create = () => bursar.master.post(PRODUCTS, { code: "game", name: "Game" });

  const answers = await bursar.db.race([create, create]);

  assert.deepEqual(answers.map((it) => it.status).sort(), [201, 409]);
  assert.doesNotMatch(await bursar.logs(), /UNIQUE constraint/);
});
