/** An import of the largest size, left to the cron, with an app listening. */

import assert from "node:assert/strict";

import { expectStatus } from "../harness/api.ts";
import { withLifetime } from "../harness/bursar.ts";
import { startShop } from "../harness/index.ts";
import { Listener } from "../harness/listener.ts";
import { wait } from "../harness/selling.ts";
import { ADMIN } from "../harness/shop.ts";
import { MINUTE } from "../simulators/clock.ts";
import type { Figure } from "./figures.ts";

const SUBSCRIBERS = 10_000;

export function imports(): Promise<Figure[]> {
  return withLifetime(async (lifetime) => {
    const { bursar, paypal, subscribe } = await startShop(lifetime);
    const { master, network, db } = bursar;
    const app = await Listener.add(bursar, "game.example.com", ["entitlement.changed"]);
    for (let number = 0; number < SUBSCRIBERS; number += 1) {
      const subscription = subscribe(`player-${number}`);
      subscription.activate();
      subscription.bill();
    }

    // They were sold long ago, so reconciliation is not to find them first.
    paypal.api.events.clear();

    const runs: { roundTrips: number; calls: number }[] = [];
    const runUntil = async (status: string) => {
      while ((await db.count(`imports WHERE status = '${status}'`)) === 0) {
        network.calls.length = 0;
        const { roundTrips } = await db.measure(() => wait(bursar, MINUTE));
        runs.push({ roundTrips, calls: network.calls.length });
      }
    };
    const begun = await master.send<{ id: string }>(`${ADMIN}/imports?kind=at_paypal`, {
      method: "POST",
    });
    const path = `${ADMIN}/imports/${expectStatus(begun, 201).id}`;
    await runUntil("checked");
    expectStatus(await master.post(`${path}/start`, {}), 200);
    await runUntil("done");
    await wait(bursar, MINUTE);

    const { counts } = await master.read<{ counts: { imported: number } }>(path);
    const told = new Set((await app.take()).map((it) => it.subject));
    assert.deepEqual([counts.imported, told.size], [SUBSCRIBERS, SUBSCRIBERS]);
    return [
      { key: "import_runs", value: runs.length, label: "Runs of the cron to import 10,000" },
      {
        key: "import_round_trips",
        value: Math.max(...runs.map((it) => it.roundTrips)),
        label: "The most round trips to D1 in one of them",
        atMost: 1000,
      },
      {
        key: "import_calls",
        value: Math.max(...runs.map((it) => it.calls)),
        label: "The most outbound calls in one of them",
      },
    ];
  });
}
