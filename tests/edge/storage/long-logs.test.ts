/** The two logs are searched by index, and by time through `log_hours`. The benchmark tries every list. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { usageOf } from "../../harness/database.ts";
import { startShop } from "../../harness/index.ts";
import { ADMIN } from "../../harness/shop.ts";

const at = (time: string) => `2026-03-11T${time}:00.000Z`;

test("a span of time has exactly its rows, in whatever order they were committed", async (t) => {
  const { bursar, activated } = await startShop(t);
  const times = ["10:30", "14:10", "09:59", "12:00", "14:05", "10:00", "16:00", "11:59"].map(at);
  for (const [index, time] of times.entries()) {
    bursar.clock.set(time);
    await activated(`player-${index}`);
    await bursar.master.create(`${ADMIN}/products`, { code: `product_${index}`, name: "Product" });
  }

  const limits = ["08:00", "10:00", "10:31", "12:00", "14:07", "17:00"].map(at);
  for (const [index, from] of limits.entries()) {
    for (const to of limits.slice(index + 1)) {
      const expected = times.filter((time) => from <= time && time < to).reverse();
      const list = <T>(log: string) =>
        bursar.master.list<T>(`${ADMIN}/${log}`, { from, to, limit: "3" });
      const events = await list<{ received_at: string }>("webhooks");
      assert.deepEqual(
        events.map((it) => it.received_at),
        expected,
        `${from} to ${to}`,
      );
      const entries = await list<{ time: string }>("audit");
      assert.deepEqual(
        entries.map((it) => it.time),
        expected,
        `${from} to ${to}`,
      );
    }
  }
});

test("a search, or a filter that matches little, does not read the event log", async (t) => {
  const { bursar, btcpayHook, activated } = await startShop(t);
  await activated("player-1");
  await bursar.db.query(
    `WITH RECURSIVE copies (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < 1000)
     INSERT INTO webhook_events (id, event_id, brand_id, connection_id, provider, status, received_at, attempts)
     SELECT printf('evt_%024x', n), 'WH-' || n, brand_id, connection_id, provider, status, ?1, attempts
     FROM webhook_events, copies WHERE seq = 1`,
    at("12:00"),
  );

  for (const query of [
    "search?q=WH-7",
    "webhooks?provider=btcpay",
    `webhooks?connection=${btcpayHook.id}`,
    "webhooks?event_type=PAYMENT.SALE.REFUNDED",
    "webhooks?status=applied&provider=paypal&player=player-1",
    `webhooks?to=${at("11:00")}`,
    `webhooks?from=${at("13:00")}`,
  ]) {
    const answer = await bursar.master.get(`${ADMIN}/${query}`);
    assert.equal(answer.status, 200, answer.text);
    assert.ok(usageOf(answer).rowsRead < 100, `${query} read ${usageOf(answer).rowsRead} rows`);
  }
});
