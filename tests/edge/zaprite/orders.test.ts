/** Zaprite signs nothing, so only its API is believed. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { FIRST_MONTH, FREE } from "../../harness/index.ts";
import { must, startSelling, wait } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";

test("a Zaprite webhook is only a hint, and a flood of them reads the order six times", async (t) => {
  const shop = await startSelling(t);
  const { bursar, zaprite, zapriteHook, expectStanding } = shop;
  const { reference } = await shop.checkout("player-1", "zaprite");
  const reads = () => bursar.network.callsTo(/zaprite.*\/orders\//).length;
  assert.ok(zaprite.webhookUrl?.endsWith(zapriteHook.path));

  await zapriteHook.send({ orderId: "od_someone_elses", status: "PAID" }, {});
  assert.equal(reads(), 0);
  await zapriteHook.send(...Array<object>(10).fill({ orderId: reference, status: "PAID" }));
  assert.equal(reads(), 6);
  await expectStanding("player-1", FREE);
  assert.deepEqual(await shop.events(), []);

  // The true one is over the limit too, and the job makes up for it.
  await zapriteHook.send(zaprite.change(reference, "PAID"));
  await expectStanding("player-1", FREE);
  await wait(bursar, 0);
  await expectStanding("player-1", FIRST_MONTH);
});

test("an underpaid Zaprite order is held until the owner accepts it", async (t) => {
  const shop = await startSelling(t);
  const { reference } = await shop.checkout("player-1", "zaprite");
  await shop.zapriteHook.send(shop.zaprite.change(reference, "UNDERPAID"));
  const held = must((await shop.events({ reason: "paid_partially" }))[0]);
  await shop.expectStanding("player-1", FREE);

  expectStatus(await shop.bursar.master.post(`${ADMIN}/webhooks/${held.id}/accept`), 200);
  await shop.expectStanding("player-1", FIRST_MONTH);
});
