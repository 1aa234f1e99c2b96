/** `Idempotency-Key`, on a change that would otherwise be made twice: connecting a provider. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { ADMIN } from "../../harness/shop.ts";
import { BtcPay } from "../../simulators/btcpay/index.ts";

const PATH = `${ADMIN}/providers/btcpay`;

async function start(t: TestContext) {
  const bursar = await Bursar.start(t);
  const { connection } = new BtcPay(bursar.network, bursar.clock);
  const withKey = (key: string) => bursar.master.with({ "idempotency-key": key });
  return {
    bursar,
    connection,
    withKey,
    connect: (key = "key-1") => withKey(key).post(PATH, connection),
    expectConnections: async (count: number) => {
      assert.equal(await bursar.db.count("provider_connections"), count);
      const successes = await bursar.master.list(`${ADMIN}/audit`, { result: "success" });
      assert.equal(successes.length, count);
    },
  };
}

test("a repeat gets the first answer, and another key makes another change", async (t) => {
  const { bursar, connect, expectConnections } = await start(t);
  const first = expectStatus(await connect(), 201);
  await bursar.restart();

  assert.deepEqual(expectStatus(await connect(), 201), first);
  await expectConnections(1);
  assert.notDeepEqual(expectStatus(await connect("key-2"), 201), first);
  await expectConnections(2);
});

test("the same key with another body or route is 422", async (t) => {
  const { connection, withKey, connect, expectConnections } = await start(t);
  expectStatus(await connect(), 201);

  for (const [path, body] of [
    [PATH, { ...connection, store_id: "AnotherStore" }],
    [`${ADMIN}/products`, { code: "galaxy", name: "Galaxy" }],
  ] as const) {
    expectError(await withKey("key-1").post(path, body), 422, "idempotency_key_reused");
  }
  await expectConnections(1);
});

test("concurrent requests with one key make one change and get one answer", async (t) => {
  const { bursar, connect, expectConnections } = await start(t);

  const answers = await bursar.db.race(Array.from({ length: 10 }, () => () => connect()));
  for (const answer of answers) assert.deepEqual(expectStatus(answer, 201), answers[0]?.body);
  await expectConnections(1);
});

test("a commit that fails before saving is 503, and does not use up the key", async (t) => {
  const { bursar, connect, expectConnections } = await start(t);

  expectError(await bursar.db.withFault({ when: "before" }, connect), 503, "storage_unavailable");
  await expectConnections(0);
  expectStatus(await connect(), 201);
  await expectConnections(1);
});

test("a commit that fails after saving is found, and answered as the success it was", async (t) => {
  const { bursar, connect, expectConnections } = await start(t);

  const first = expectStatus(await bursar.db.withFault({ when: "after" }, connect), 201);
  assert.deepEqual(expectStatus(await connect(), 201), first);
  await expectConnections(1);
});

test("a refused request does not use up its key", async (t) => {
  const { withKey, connect } = await start(t);

  expectError(await withKey("key-1").post(PATH, {}), 422, "invalid_fields");
  expectStatus(await connect(), 201);
});

test("a key is at most 255 characters", async (t) => {
  const { connect, expectConnections } = await start(t);

  expectError(await connect("k".repeat(256)), 400, "bad_request");
  expectStatus(await connect("k".repeat(255)), 201);
  await expectConnections(1);
});
