/** Tests take turns in one workerd, and must find nothing of each other there. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { withLifetime } from "../../harness/bursar.ts";
import { FIRST_MONTH, startShop } from "../../harness/index.ts";
import type { Variables } from "../../harness/runtime.ts";
import { ADMIN } from "../../harness/shop.ts";
import { newStorage, releaseWorkerd, takeWorkerd } from "../../harness/spare.ts";
import { Workerd } from "../../harness/workerd.ts";
import { DAY } from "../../simulators/clock.ts";

/** Takes a payment, says what it found, and leaves the clock moved and D1 failing. */
function takeTurn(variables: Variables) {
  return withLifetime(async (lifetime) => {
    const shop = await startShop(lifetime, { variables });
    const { db, network, master, clock } = shop.bursar;
    await shop.expectNoBilling();
    await shop.subscribed("player-1");
    await shop.expectStanding("player-1", FIRST_MONTH);
    const [connection] = await master.list<{ webhook_url: string }>(`${ADMIN}/providers`);

    clock.advance(99 * DAY);
    await db.setFault({ on: "write", when: "before", skip: 0, times: 99 });
    return {
      host: new URL(connection?.webhook_url ?? "").host,
      certificatesFetched: network.callsTo(/\/certs\//).length,
    };
  });
}

test("the next test in a process has no rows, cache, memory, variables or faults of the last", async () => {
  const workerd = await Workerd.start(await newStorage());
  await releaseWorkerd(workerd);

  const first = await takeTurn({ PUBLIC_URL: "https://first.example.com" });
  assert.deepEqual(first, { host: "first.example.com", certificatesFetched: 1 });
  assert.deepEqual(await takeTurn({}), { host: "bursar.example.com", certificatesFetched: 1 });

  const last = await takeWorkerd();
  await releaseWorkerd(last);
  assert.equal(last, workerd, "the turns were not taken in one process");
});
