/** WEBHOOK_BODY_RETENTION_DAYS: old events lose their stored bodies, and nothing else. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { expectOutcome, FIRST_MONTH, startShop } from "../../harness/index.ts";
import { ADMIN } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";

async function start(t: TestContext, days?: string) {
  const shop = await startShop(t, { variables: { WEBHOOK_BODY_RETENTION_DAYS: days } });
  const { bursar } = shop;
  return {
    ...shop,
    wait: async (milliseconds: number) => {
      await shop.putOffReconciliation();
      bursar.clock.advance(milliseconds);
      await bursar.runJobs();
    },
    raw: (id: string) => bursar.master.get(`${ADMIN}/webhooks/${id}/raw`),
  };
}

test("a body is kept for 90 days by default", async (t) => {
  const { activated, newestEventId, wait, raw } = await start(t);
  await activated("player-1");
  const id = await newestEventId();

  await wait(90 * DAY - 10 * MINUTE);
  assert.equal((await raw(id)).status, 200);
  await wait(20 * MINUTE);
  assert.equal((await raw(id)).status, 409);
});

test("without its body an event still shows, still counts once, and says why it cannot be replayed", async (t) => {
  const shop = await start(t, "2");
  const { paypal, paypalHook } = shop;
  const payment = (await shop.activated("player-1")).charge().complete();
  await paypalHook.send(payment);
  const id = await shop.newestEventId();
  const before = await shop.event(id);
  await shop.wait(DAY);
  await shop.activated("player-2");
  const younger = await shop.newestEventId();

  await shop.wait(DAY + MINUTE);

  assert.equal((await shop.raw(younger)).status, 200);
  for (const answer of [await shop.raw(id), await shop.act("replay", id)]) {
    assert.match(expectError(answer, 409, "conflict").message, /WEBHOOK_BODY_RETENTION_DAYS/);
  }
  const after = await shop.event(id);
  assert.deepEqual(
    [after.status, after.attempts, after.effects],
    ["applied", before.attempts, before.effects],
  );
  expectOutcome(await paypalHook.deliver(paypal.sign(payment)), "duplicate");
  await shop.expectStanding("player-1", FIRST_MONTH);
});

test("a held event keeps its body until it is settled", async (t) => {
  const { btcpayHook, invoice, newestEventId, wait, raw, act, entitlement } = await start(t, "1");
  const late = invoice("player-1");
  late.expire();
  await btcpayHook.send(late.pay());
  const id = await newestEventId();

  await wait(3 * DAY);
  assert.equal((await raw(id)).status, 200);
  expectOutcome(await act("accept", id), "applied");
  assert.equal((await entitlement("player-1")).active, true);

  await wait(10 * MINUTE);
  assert.equal((await raw(id)).status, 409);
});

test("one run drops a bounded slice, and the next goes on", async (t) => {
  const { bursar, activated, wait } = await start(t, "1");
  await activated("player-1");
  await bursar.db.query(
    `WITH RECURSIVE copies (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < 2100)
       INSERT INTO webhook_events (id, event_id, brand_id, connection_id, provider, status, received_at, attempts, delivery)
       SELECT 'copy-' || n, 'copy-' || n, brand_id, connection_id, provider, status, received_at, attempts, delivery
       FROM webhook_events, copies WHERE seq = 1`,
  );
  const bodies = () => bursar.db.count("webhook_events WHERE delivery IS NOT NULL");

  await wait(2 * DAY);
  assert.equal(await bodies(), 101);
  await wait(10 * MINUTE);
  assert.equal(await bodies(), 0);
});

test("a retention that is not a number of days stops the worker", async (t) => {
  const log = await Bursar.refusal(t, { WEBHOOK_BODY_RETENTION_DAYS: "0" });
  assert.match(log, /ConfigurationError: WEBHOOK_BODY_RETENTION_DAYS/);
});
