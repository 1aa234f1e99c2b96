/** A Bursar of one test's own: the built worker on workerd, with an empty, migrated database. */

import assert from "node:assert/strict";

import { ManualClock } from "../simulators/clock.ts";
import { Network } from "../simulators/network.ts";
import { Api } from "./api.ts";
import { Database } from "./database.ts";
import { Runtime, type Variables } from "./runtime.ts";
import { freshSecrets } from "./secrets.ts";
import { newStorage, releaseWorkerd, removeStorage, takeWorkerd } from "./spare.ts";
import { DatabaseTemplate } from "./template.ts";
import { breaches } from "./tenancy/check.ts";
import { Workerd } from "./workerd.ts";

/** Where the clock stands when a test begins. */
export const START = "2026-03-10T12:00:00.000Z";

const template = new DatabaseTemplate();

const CRASH = /panicked at|RuntimeError|Uncaught/;

/** A test, or anything else that cleans up when it ends. */
export interface Lifetime {
  after(cleanUp: () => Promise<void>): void;
}

/** Gives `action` a lifetime of its own, for use outside a test. */
export async function withLifetime<T>(action: (lifetime: Lifetime) => Promise<T>): Promise<T> {
  const cleanUps: (() => Promise<void>)[] = [];
  const errors: unknown[] = [];
  const note = (error: unknown) => void errors.push(error);
  const result = await action({ after: (cleanUp) => cleanUps.unshift(cleanUp) }).catch(note);
  for (const cleanUp of cleanUps) await cleanUp().catch(note);
  if (errors.length > 0) throw errors.length === 1 ? errors[0] : new AggregateError(errors);
  return result as T;
}

export class Bursar {
  readonly clock = new ManualClock(START);
  readonly network = new Network();
  readonly secrets = freshSecrets();
  readonly db = new Database(() => this.#running());
  /** Calls without credentials. */
  readonly anonymous = new Api((path, request) => this.#running().fetch(path, request));
  /** Calls with the master key, for the default brand. */
  readonly master = this.anonymous.as(this.secrets.MASTER_KEY).with({ "x-brand-id": "1" });
  readonly #logs: string[] = [];
  readonly #surroundings = { network: this.network, logs: this.#logs };
  readonly #statements: string[] = [];
  readonly #storage: string;
  #runtime: Runtime | undefined;

  /** Starts a worker that is stopped, and checked for crashes, stray calls and brandless SQL, when `t` ends. */
  static async start(t: Lifetime, variables: Variables = {}): Promise<Bursar> {
    const workerd = await takeWorkerd();
    const bursar = new Bursar(t, workerd.storage);
    const isMigrated = await template.copyTo(bursar.#storage);
    await bursar.#load(workerd, variables);
    if (!isMigrated) {
      await bursar.db.migrate();
      await template.saveFrom(bursar.#storage);
    }
    return bursar;
  }

  /** Checks that the worker does not start with `variables`, and gives what it logged. */
  static async refusal(t: Lifetime, variables: Variables): Promise<string> {
    const bursar = new Bursar(t, await newStorage());
    const all = { ...bursar.secrets, ...variables };
    const start = Workerd.tryToStart(bursar.#storage, all, bursar.#surroundings);
    await assert.rejects(start, { code: "ERR_RUNTIME_FAILURE" });
    return bursar.#logs.splice(0).join("\n");
  }

  private constructor(t: Lifetime, storage: string) {
    this.#storage = storage;
    t.after(() => this.#finish());
  }

  /** Starts a new workerd on the same D1 and KV. The worker's memory and old variables are lost. */
  async restart(variables: Variables = {}): Promise<void> {
    await this.#stop();
    await this.#load(await Workerd.start(this.#storage), variables);
  }

  /** Ends workerd as a power cut would. `restart` brings it back. */
  kill(): Promise<void> {
    const runtime = this.#running();
    this.#runtime = undefined;
    return runtime.workerd.kill();
  }

  wasmMemoryBytes(): Promise<number> {
    return this.#running().command({ name: "measureMemory" });
  }

  /** Waits for the work that requests left to `waitUntil`. */
  async settle(): Promise<void> {
    await this.#running().settle();
  }

  /** Lets `action` at the folder that holds D1 and KV, and then restarts with `variables`. */
  async whileStopped<T>(variables: Variables, action: (storage: string) => Promise<T>): Promise<T> {
    await this.#stop();
    const result = await action(this.#storage);
    await this.restart(variables);
    return result;
  }

  address(): Promise<URL> {
    return this.#running().workerd.address();
  }

  runJobs(): Promise<void> {
    return this.#running().fireCrons();
  }

  async clearCache(): Promise<void> {
    await this.settle();
    await this.#running().command({ name: "clearCache" });
  }

  /** All that was logged so far. */
  async logs(): Promise<string> {
    await this.settle();
    return this.#logs.join("\n");
  }

  #running(): Runtime {
    assert.ok(this.#runtime, "the worker is not running");
    return this.#runtime;
  }

  async #load(workerd: Workerd, variables: Variables): Promise<void> {
    try {
      await workerd.load({ ...this.secrets, ...variables }, this.#surroundings);
    } catch (error) {
      await workerd.stop();
      throw error;
    }
    this.#runtime = new Runtime(workerd, this.clock);
  }

  /** Lets the worker end what it began, notes its SQL, and gives up its process. */
  async #leave(): Promise<Workerd | undefined> {
    const runtime = this.#runtime;
    this.#runtime = undefined;
    if (!runtime) return undefined;
    try {
      await runtime.settle();
      this.#statements.push(...(await runtime.command<string[]>({ name: "listPrepared" })));
    } catch (error) {
      await runtime.workerd.stop();
      throw error;
    }
    return runtime.workerd;
  }

  async #stop(): Promise<void> {
    await (await this.#leave())?.stop();
  }

  async #finish(): Promise<void> {
    const workerd = await this.#leave();
    await (workerd ? releaseWorkerd(workerd) : removeStorage(this.#storage));
    assert.deepEqual(this.network.strayCalls, [], "the worker called an unknown host");
    assert.deepEqual(
      breaches(this.#statements),
      [],
      "SQL touched a tenant table without the brand",
    );
    assert.deepEqual(
      this.#logs.filter((line) => CRASH.test(line)),
      [],
      "the worker crashed",
    );
  }
}
