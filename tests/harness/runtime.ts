/** The wrapped bundle as it runs for one test, on that test's clock. */

import { randomUUID } from "node:crypto";
import { once } from "node:events";

import type { Clock } from "../simulators/clock.ts";
import type { Outgoing } from "./api.ts";
import { config } from "./project.ts";
import type { Workerd } from "./workerd.ts";
import {
  CLOCK_HEADER,
  type Command,
  CONTROL_PATH,
  MARKER_PREFIX,
  type Totals,
} from "./wrapper/protocol.ts";

export { ORIGIN, projectOptions, type Variables } from "../../devkit/worker/options.ts";

export class Runtime {
  readonly workerd: Workerd;
  readonly #clock: Clock;

  constructor(workerd: Workerd, clock: Clock) {
    this.workerd = workerd;
    this.#clock = clock;
  }

  fetch(path: string, request: Outgoing = {}): Promise<Response> {
    const headers = { ...request.headers, [CLOCK_HEADER]: String(this.#clock.now().getTime()) };
    return this.workerd.fetch(path, { ...request, headers });
  }

  async command<T = null>(command: Command): Promise<T> {
    const body = JSON.stringify(command);
    const response = await this.fetch(CONTROL_PATH, { method: "POST", body });
    if (!response.ok) throw new Error(await response.text());
    return (await response.json()) as T;
  }

  /** Waits until `waitUntil` work has ended and all that was logged so far has arrived. */
  async settle(): Promise<Totals> {
    const marker = MARKER_PREFIX + randomUUID();
    const logged = once(this.workerd.markers, marker);
    const totals = await this.command<Totals>({ name: "settle", marker });
    await logged;
    return totals;
  }

  /** Fires each cron of wrangler.toml once, and waits for all that it started. */
  async fireCrons(): Promise<void> {
    // This also brings the worker's clock up to date: a cron has no headers to carry it.
    await this.settle();
    for (const cron of config.triggers.crons) await this.workerd.fireCron(cron, this.#clock.now());
    await this.settle();
  }
}
