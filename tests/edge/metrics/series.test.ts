/** /api/v1/admin/metrics, and the logs' request id. */

import assert from "node:assert/strict";
import { test } from "node:test";

import type { Api } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { addBrand } from "../../harness/desk.ts";
import { API } from "../../harness/game.ts";
import { startShop } from "../../harness/index.ts";
import { Listener } from "../../harness/listener.ts";
import { keyed } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";

async function scrape(api: Api): Promise<Record<string, number>> {
  const { text, headers } = await api.get(`${ADMIN}/metrics`);
  assert.match(headers.get("content-type") ?? "", /^text\/plain/);
  const samples = text.split("\n").filter((line) => line !== "" && !line.startsWith("# "));
  return Object.fromEntries(
    samples.map((line) => {
      const [, name = "", value] =
        /^bursar_(\w+(?:\{.*\})?) (\d+)$/.exec(line) ?? assert.fail(line);
      return [name, Number(value)];
    }),
  );
}

test("each series counts what it says, and outlives a restart", async (t) => {
  const shop = await startShop(t);
  const { bursar, btcpay, btcpayHook } = shop;
  const other = await addBrand(bursar.master);
  const app = await keyed(bursar, "app");
  const everything = bursar.anonymous.as(bursar.secrets.MASTER_KEY);
  await bursar.runJobs();
  (await Listener.add(bursar, "app.example.com", ["payment.changed"])).status = 500;

  const settled = btcpay.sign(shop.invoice("player-1").settle());
  const forged = { ...settled, body: Buffer.from("{}") };
  for (const delivery of [settled, settled, settled, forged]) await btcpayHook.deliver(delivery);
  const entitlement = `${API}/entitlements/player-1`;
  await bursar.anonymous.get(entitlement);
  await app.api.with({ "x-operator-id": "someone" }).get(entitlement);
  await other.api.as(app.token).get(entitlement);
  await everything.get(entitlement);
  await bursar.restart();
  bursar.clock.advance(2 * MINUTE);

  const delivered = (outcome: string) =>
    `webhook_deliveries_total{brand="1",provider="btcpay",outcome="${outcome}"}`;
  const all = await scrape(everything);
  const entries = Object.entries(all).filter(([name]) => !name.startsWith("job_age"));
  assert.deepEqual(Object.fromEntries(entries), {
    [delivered("applied")]: 1,
    [delivered("duplicate")]: 2,
    [delivered("rejected")]: 1,
    'denials_total{code="forbidden"}': 2,
    'denials_total{code="unauthenticated"}': 1,
    operator_id_mismatches_total: 1,
    brand_resolution_failures_total: 1,
    cross_brand_refusals_total: 1,
    'outbox_depth{brand="1"}': 1,
    'outbox_depth{brand="2"}': 0,
  });
  assert.equal(all['job_age_seconds{name="send_messages"}'], 120);
  assert.doesNotMatch(JSON.stringify(await scrape(other.api)), /brand=\\"1/);
});

test("a refusal is logged as JSON with its request's id", async (t) => {
  const bursar = await Bursar.start(t);
  const { headers } = await bursar.anonymous.get(`${ADMIN}/players`);
  const id = headers.get("x-request-id") ?? "";
  const lines = (await bursar.logs()).split("\n").filter((line) => line.includes(id));
  const logged = lines.map((line) => JSON.parse(line) as Record<string, unknown>);
  assert.deepEqual(
    logged.map(({ request_id, action, code }) => [request_id, action, code]),
    [[id, "player.list", "unauthenticated"]],
  );
});
