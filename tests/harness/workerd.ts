/**
 * A workerd process, which serves one test after another. Starting one, and compiling the wasm in
 * it, costs several times what most tests do. So each test gets a copy of the bundle that has never
 * run, with a wasm instance and a memory of its own, and only the compiled code is shared.
 */

import assert from "node:assert/strict";
import type { ChildProcess } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readdir, rm } from "node:fs/promises";
import { join } from "node:path";

import * as miniflare from "miniflare";

import { Network } from "../simulators/network.ts";
import type { Outgoing } from "./api.ts";
import { collectChildren } from "./children.ts";
import { Client } from "./client.ts";
import { isOfAnObject } from "./database-file.ts";
import { COPIES, readModules, wrapperOf } from "./modules.ts";
import {
  ORIGIN,
  projectOptions,
  type Variables,
  withDefaults,
} from "../../devkit/worker/options.ts";
import { bundleModules, config } from "./project.ts";
import { type Load, LOAD_PATH, MARKER_PREFIX } from "./wrapper/protocol.ts";

const HOST = "127.0.0.1";

/** A worker of its own, so that the bundle does not run with the flag that this needs. */
const ERASER = {
  name: "eraser",
  compatibilityDate: config.compatibility_date,
  compatibilityFlags: ["unsafe_module"],
  modules: true,
  script: `import unsafe from "workerd:unsafe";
    export default { fetch: () => unsafe.deleteAllDurableObjects().then(() => new Response()) };`,
  unsafeDirectSockets: [{ host: HOST, proxy: true }],
};

const modules = await readModules();

/** Where the worker's outbound calls and its log go. */
export interface Surroundings {
  network: Network;
  logs: string[];
}

export class Workerd {
  /** The folder for D1, KV and Durable Objects, which outlives the process. */
  readonly storage: string;
  /** Emits each marker that the worker logs. */
  readonly markers = new EventEmitter();
  readonly #children: ChildProcess[] = [];
  readonly #miniflare: miniflare.Miniflare;
  readonly #client = new Client();
  #socket!: URL;
  #surroundings: Surroundings = { network: new Network(), logs: [] };
  #copiesUsed = 0;
  #callsInFlight = 0;
  #isAddressKnown = false;

  static async start(storage: string): Promise<Workerd> {
    const workerd = new Workerd(storage);
    await started(workerd.#miniflare);
    workerd.#socket = await workerd.#miniflare.unsafeGetDirectURL(config.name);
    return workerd;
  }

  /** Starts the bundle as it is deployed, with `variables` as its bindings, and stops it again. */
  static async tryToStart(storage: string, variables: Variables, { network, logs }: Surroundings) {
    const options = miniflare.convertV4MiniflareOptions({
      ...projectOptions({ variables, storage, network }),
      modules: bundleModules(),
      handleStructuredLogs: ({ message }) => logs.push(message),
    });
    const instance = new miniflare.Miniflare(options);
    await started(instance);
    await instance.dispose();
  }

  private constructor(storage: string) {
    this.storage = storage;
    const network = {
      answer: (request: Request) => this.#inFlight(this.#surroundings.network.answer(request)),
    };
    const { host, cf, resourcePersistencePath, ...worker } = projectOptions({
      variables: {},
      storage,
      network,
    });
    const options = miniflare.convertV4MiniflareOptions({
      ...{ host, cf, resourcePersistencePath },
      workers: [
        { ...worker, bindings: {}, modules, unsafeDirectSockets: [{ host: HOST, proxy: true }] },
        ERASER,
      ],
      unsafeTriggerHandlers: true,
      handleStructuredLogs: ({ message }) => {
        if (message.startsWith(MARKER_PREFIX)) this.markers.emit(message);
        else this.#surroundings.logs.push(message);
      },
    });
    this.#miniflare = collectChildren(this.#children, () => new miniflare.Miniflare(options));
  }

  /** False if anything of the last test could still reach the next, or no copy is left. */
  get isReusable(): boolean {
    return this.#callsInFlight === 0 && !this.#isAddressKnown && this.#copiesUsed < COPIES;
  }

  /** Starts the next copy of the bundle. */
  async load(variables: Variables, surroundings: Surroundings): Promise<void> {
    this.#surroundings = surroundings;
    const module = wrapperOf(this.#copiesUsed++);
    const body = JSON.stringify({ module, variables: withDefaults(variables) } satisfies Load);
    const { ok } = await this.fetch(LOAD_PATH, { method: "POST", body });
    if (!ok) throw new Error(`The worker refused to start:\n${surroundings.logs.join("\n")}`);
  }

  /** Ends every Durable Object and deletes its files. D1 and KV are such objects here. */
  async erase(): Promise<void> {
    const socket = await this.#miniflare.unsafeGetDirectURL(ERASER.name);
    assert.ok((await this.#client.send(socket, ORIGIN, {})).ok, "the objects were not ended");
    for (const file of await readdir(this.storage, { recursive: true, withFileTypes: true })) {
      if (isOfAnObject(file.name)) await rm(join(file.parentPath, file.name));
    }
  }

  fetch(path: string, request: Outgoing): Promise<Response> {
    return this.#inFlight(this.#client.send(this.#socket, ORIGIN + path, request));
  }

  async fireCron(cron: string, time: Date): Promise<void> {
    const query = new URLSearchParams({ cron, time: String(time.getTime()) });
    const entry = await this.#miniflare.ready;
    const url = new URL(`/cdn-cgi/local/scheduled?${query.toString()}`, entry);
    const response = await this.#inFlight(fetch(url));
    const outcome = await response.text();
    if (!response.ok) throw new Error(`The cron "${cron}" ended with: ${outcome}`);
  }

  /** Where workerd really listens, for a client that needs a socket. */
  address(): Promise<URL> {
    this.#isAddressKnown = true;
    return this.#miniflare.ready;
  }

  /** Sends SIGKILL before it returns, so whatever is in flight is cut off. */
  async kill(): Promise<void> {
    const child = this.#children.findLast(({ spawnfile }) => spawnfile.includes("workerd"));
    assert.ok(child, "Miniflare has spawned no workerd");
    const exited = once(child, "exit");
    child.kill("SIGKILL");
    // A marker that was logged and not yet read will never come.
    for (const marker of this.markers.eventNames()) this.markers.emit(marker);
    // At once, or Miniflare would start another by itself.
    await this.stop();
    assert.deepEqual(await exited, [null, "SIGKILL"]);
  }

  async stop(): Promise<void> {
    await this.#miniflare.dispose();
    this.#client.close();
  }

  #inFlight<T>(call: Promise<T>): Promise<T> {
    this.#callsInFlight += 1;
    return call.finally(() => (this.#callsInFlight -= 1));
  }
}

async function started(instance: miniflare.Miniflare): Promise<void> {
  try {
    await instance.ready;
  } catch (error) {
    // Disposing repeats the error that stopped the start.
    await instance.dispose().catch(() => undefined);
    throw error;
  }
}
