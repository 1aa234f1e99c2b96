/** A checkout that cannot be looked at may still have been paid. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { lapsedSince } from "../../harness/index.ts";
import { CHECKOUTS, must, startSelling, wait } from "../../harness/selling.ts";
import { DAY } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";

test("a checkout does not expire on a look that failed", async (t) => {
  const shop = await startSelling(t);
  const { bursar, zaprite } = shop;
  const [paid, unpaid] = [
    await shop.checkout("player-1", "zaprite"),
    await shop.checkout("player-2", "zaprite"),
  ];
  zaprite.change(paid.reference, "PAID");
  must(zaprite.orders.get(paid.reference)).paidAt = bursar.clock.now().toISOString();
  const recover = bursar.network.intercept(/zaprite/, faults.status(503));
  await wait(bursar, 8 * DAY);
  await wait(bursar, 60 * DAY);

  recover();
  await wait(bursar, DAY);
  await shop.expectStanding("player-1", lapsedSince("2026-04-10"));
  const { status } = await bursar.master.read<{ status: string }>(`${CHECKOUTS}/${unpaid.id}`);
  assert.equal(status, "expired");
});

test("a checkout that the provider keeps refusing to show expires on day 60", async (t) => {
  const { bursar, zaprite, checkout } = await startSelling(t);
  const { id, reference } = await checkout("player-1", "zaprite");
  zaprite.orders.delete(reference);

  for (const [days, expected] of [
    [59, "open"],
    [1, "expired"],
  ] as const) {
    await wait(bursar, days * DAY);
    const { status } = await bursar.master.read<{ status: string }>(`${CHECKOUTS}/${id}`);
    assert.equal(status, expected);
  }
});
