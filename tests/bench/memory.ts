/** The wasm's memory: what the full soak needs, and whether steady work makes it grow. */

import assert from "node:assert/strict";

import { withLifetime } from "../harness/bursar.ts";
import { startShop } from "../harness/index.ts";
import { Listener } from "../harness/listener.ts";
import { ADMIN } from "../harness/shop.ts";
import { MINUTE } from "../simulators/clock.ts";
import { FULL, soak } from "../soak/index.ts";
import { type Figure, MEGABYTE } from "./figures.ts";

const ROUNDS = 100;
const SUBSCRIBERS_A_ROUND = 25;

export async function memory(): Promise<Figure[]> {
  const growth = await growthUnderSteadyWork();
  const { finalMemoryBytes, findings } = await soak(FULL);
  assert.deepEqual(findings, []);
  return [
    {
      key: "wasm_memory_mb",
      value: finalMemoryBytes / MEGABYTE,
      label: "MB of wasm memory after the full soak",
      atMost: 32,
    },
    {
      key: "wasm_memory_growth_mb",
      value: growth / MEGABYTE,
      label: `MB that it grows in the second half of ${ROUNDS} rounds of the same work`,
      atMost: 0,
    },
  ];
}

/** In the soak, histories get longer and need more. Here each round is alike, so growth is a leak. */
function growthUnderSteadyWork(): Promise<number> {
  return withLifetime(async (lifetime) => {
    const { bursar, subscribed, entitlement } = await startShop(lifetime);
    const app = await Listener.add(bursar, "game.example.com");
    let halfway = 0;
    for (let round = 0; round < ROUNDS; round += 1) {
      if (round === ROUNDS / 2) halfway = await bursar.wasmMemoryBytes();
      for (let n = 0; n < SUBSCRIBERS_A_ROUND; n += 1) {
        await subscribed(`player-${round}-${n}`);
        await entitlement(`player-${round}-${n}`);
      }
      await bursar.master.read(`${ADMIN}/webhooks`);
      await app.take();
      bursar.clock.advance(MINUTE);
      await bursar.runJobs();
    }
    return (await bursar.wasmMemoryBytes()) - halfway;
  });
}
