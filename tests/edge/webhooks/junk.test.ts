import assert from "node:assert/strict";
import { test } from "node:test";

import { AUTH } from "../../harness/browser.ts";
import { startSelling } from "../../harness/selling.ts";

test("a stranger's megabytes of tiny values are refused without being parsed", async (t) => {
  const { bursar, paypalHook, btcpayHook, zapriteHook } = await startSelling(t);
  const body = `[${Array<string>(130_000).fill('{"a":0}').join()}]`;
  const nowhere = `/webhooks/paypal/conn_${"0".repeat(24)}`;
  for (const [path, status] of [
    [nowhere, 404],
    [paypalHook.path, 401],
    [btcpayHook.path, 401],
    [zapriteHook.path, 200],
    [`${AUTH}/refresh`, 400],
  ] as const) {
    const answers = await Promise.all(
      [1, 2, 3, 4].map(() => bursar.anonymous.send(path, { method: "POST", body })),
    );
    assert.deepEqual(
      answers.map((it) => it.status),
      Array(4).fill(status),
      path,
    );
  }
  assert.ok((await bursar.wasmMemoryBytes()) < 32 << 20);
});
