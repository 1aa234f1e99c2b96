/** The wasm's size, and how long the worker takes to start. */

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { withLifetime } from "../harness/bursar.ts";
import { Network } from "../simulators/network.ts";
import { type Figure, inTurns, median, MEGABYTE, millisecondsOf } from "./figures.ts";
import { BURSAR, type Program, reference, Server } from "./server.ts";

const TURNS = 21;

export async function bundle(): Promise<Figure[]> {
  const wasm = BURSAR.modules.filter(({ type }) => type === "CompiledWasm");
  const gzipped = gzipSync(Buffer.concat(wasm.map(({ path }) => readFileSync(path))));
  return [
    {
      key: "wasm_gzip_mb",
      value: gzipped.length / MEGABYTE,
      label: "MB of wasm, gzipped",
      atMost: 1.5,
    },
    {
      key: "startup_ms",
      value: await startUp(),
      label: "ms to a new workerd's first answer, beyond what the floor takes",
      atMost: 100,
    },
  ];
}

/** Most of the time is workerd's own, which the floor shows. The rest is compiling and setting up. */
function startUp(): Promise<number> {
  return withLifetime(async (lifetime) => {
    const server = await Server.start(lifetime, new Network(), BURSAR);
    const launch = (program: Program) => async () => {
      await server.stop();
      return millisecondsOf(async () => {
        await server.run(program);
        await server.anonymous.read("/health");
      });
    };
    const floor = await reference("floor");
    const times = await inTurns(TURNS, { bursar: launch(BURSAR), floor: launch(floor) });
    return median(times.bursar) - median(times.floor);
  });
}
