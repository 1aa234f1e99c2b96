/** The soak at a size for every run. `cargo xtask soak` is the full one. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { SHORT, soak } from "../../soak/index.ts";

test("nothing is lost when deliveries, D1, the providers and workerd all fail", async () => {
  const { findings } = await soak(SHORT);
  assert.deepEqual(findings, []);
});
