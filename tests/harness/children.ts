/** Miniflare does not say which process is its workerd, so this watches what it spawns. */

import { AsyncLocalStorage } from "node:async_hooks";
import type { ChildProcess } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";

const watchers = new AsyncLocalStorage<ChildProcess[]>();

subscribe("child_process", (message) => {
  watchers.getStore()?.push((message as { process: ChildProcess }).process);
});

/** Adds to `children` each process that `start` spawns, now or later. */
export function collectChildren<T>(children: ChildProcess[], start: () => T): T {
  return watchers.run(children, start);
}
