/** With `UPDATE_GENERATED` set, as `cargo xtask openapi` does, it first writes the files. */

import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import { test } from "node:test";

import { Bursar } from "../../harness/bursar.ts";
import { generate } from "./generate.ts";

test("the committed description and the console's and the SDK's types match the worker", async (t) => {
  const bursar = await Bursar.start(t);
  const description = await bursar.anonymous.get("/openapi.json");
  const forApps = await bursar.anonymous.get("/openapi-app.json");

  for (const [file, expected] of await generate(description.text, forApps.text)) {
    if (process.env.UPDATE_GENERATED) await writeFile(file, expected);
    const isCurrent = (await readFile(file, "utf8")) === expected;
    assert.ok(isCurrent, `${file} is stale; run \`cargo xtask openapi\``);
  }
});
