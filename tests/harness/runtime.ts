/** One workerd process that runs the wrapped bundle, with all its outbound calls kept in process. */

import assert from "node:assert/strict";
import type { ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";

import * as miniflare from "miniflare";

import type { Clock } from "../simulators/clock.ts";
import type { Network } from "../simulators/network.ts";
import type { Outgoing } from "./api.ts";
import { collectChildren } from "./children.ts";
import { BUNDLE_FOLDER, config, readModules } from "./project.ts";
import { CLOCK_HEADER, type Command, CONTROL_PATH, type Totals } from "./wrapper/protocol.ts";

export const ORIGIN = "https://bursar.example.com";

const MARKER_PREFIX = "harness-marker-";
const modules = await readModules();

/** Variables and secrets on top of wrangler.toml's. `undefined` leaves one unset. */
export type Variables = Record<string, string | undefined>;

export interface RuntimeOptions {
  variables: Variables;
  /** The folder for D1 and KV, which outlives the process. */
  storage: string;
  clock: Clock;
  network: Network;
  /** Receives everything that the worker and workerd log. */
  logs: string[];
}

export class Runtime {
  readonly #clock: Clock;
  readonly #markers = new EventEmitter();
  readonly #children: ChildProcess[] = [];
  readonly #miniflare: miniflare.Miniflare;

  /** Rejects if the worker refuses to start. */
  static async start(options: RuntimeOptions): Promise<Runtime> {
    const runtime = new Runtime(options);
    try {
      await runtime.#miniflare.ready;
    } catch (error) {
      // Disposing repeats the error that stopped the start.
      await runtime.stop().catch(() => undefined);
      throw error;
    }
    return runtime;
  }

  private constructor({ variables, storage, clock, network, logs }: RuntimeOptions) {
    this.#clock = clock;
    const options = miniflare.convertV4MiniflareOptions({
      ...projectOptions({ variables, storage, network }),
      modules,
      unsafeTriggerHandlers: true,
      handleStructuredLogs: ({ message }) => {
        if (message.startsWith(MARKER_PREFIX)) this.#markers.emit(message);
        else logs.push(message);
      },
    });
    this.#miniflare = collectChildren(this.#children, () => new miniflare.Miniflare(options));
  }

  async fetch(path: string, { method, headers, body }: Outgoing = {}): Promise<Response> {
    const response = await this.#miniflare.dispatchFetch(ORIGIN + path, {
      method,
      headers: { ...headers, [CLOCK_HEADER]: String(this.#clock.now().getTime()) },
      body,
      duplex: "half",
      redirect: "manual",
    });
    const bytes = await response.arrayBuffer();
    return new Response(bytes.byteLength > 0 ? bytes : null, {
      status: response.status,
      headers: [...response.headers],
    });
  }

  /** Where workerd really listens, for a client that needs a socket. */
  address(): Promise<URL> {
    return this.#miniflare.ready;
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
    const logged = once(this.#markers, marker);
    const totals = await this.command<Totals>({ name: "settle", marker });
    await logged;
    return totals;
  }

  /** Fires each cron of wrangler.toml once, and waits for all that it started. */
  async fireCrons(): Promise<void> {
    // This also brings the worker's clock up to date: a cron has no headers to carry it.
    await this.settle();
    for (const cron of config.triggers.crons) {
      const query = new URLSearchParams({ cron, time: String(this.#clock.now().getTime()) });
      const url = new URL(
        `/cdn-cgi/local/scheduled?${query.toString()}`,
        await this.#miniflare.ready,
      );
      const response = await fetch(url);
      const outcome = await response.text();
      if (!response.ok) throw new Error(`The cron "${cron}" ended with: ${outcome}`);
    }
    await this.settle();
  }

  /** Sends workerd SIGKILL before it returns, so whatever is in flight is cut off. */
  async kill(): Promise<void> {
    const workerd = this.#children.findLast(({ spawnfile }) => spawnfile.includes("workerd"));
    assert.ok(workerd, "Miniflare has spawned no workerd");
    const exited = once(workerd, "exit");
    workerd.kill("SIGKILL");
    // A marker that was logged and not yet read will never come.
    for (const marker of this.#markers.eventNames()) this.#markers.emit(marker);
    // At once, or Miniflare would start another by itself.
    await this.stop();
    assert.deepEqual(await exited, [null, "SIGKILL"]);
  }

  stop(): Promise<void> {
    return this.#miniflare.dispose();
  }
}

/** wrangler.toml's bindings as Miniflare takes them, with every outbound call kept in `network`. */
export function projectOptions({
  variables,
  storage,
  network,
}: Pick<RuntimeOptions, "variables" | "storage" | "network">) {
  const bindings = Object.entries({ ...config.vars, ...variables }).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  return {
    name: config.name,
    host: "127.0.0.1",
    cf: false,
    // Bursar does not use it, and its simulator slows each start.
    cacheAPI: false,
    modulesRoot: BUNDLE_FOLDER,
    compatibilityDate: config.compatibility_date,
    compatibilityFlags: config.compatibility_flags,
    bindings: Object.fromEntries(bindings),
    d1Databases: config.d1_databases.map(({ binding }) => binding),
    kvNamespaces: config.kv_namespaces.map(({ binding }) => binding),
    durableObjects: Object.fromEntries(
      config.durable_objects.bindings.map((it) => [
        it.name,
        { className: it.class_name, useSQLite: true },
      ]),
    ),
    resourcePersistencePath: storage,
    outboundService: (request: miniflare.Request) => relay(request, network),
  };
}

/** Miniflare has `Request` and `Response` classes of its own; the simulators use Node's. */
async function relay(request: miniflare.Request, network: Network): Promise<miniflare.Response> {
  const { url, method } = request;
  const body = request.body && (await request.arrayBuffer());
  const hasBody = method !== "GET" && method !== "HEAD";
  const response = await network.answer(
    new Request(url, { method, headers: [...request.headers], body: hasBody ? body : null }),
  );
  return new miniflare.Response(response.body && (await response.arrayBuffer()), {
    status: response.status,
    headers: [...response.headers],
  });
}
