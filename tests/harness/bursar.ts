/** A Bursar of one test's own: the built worker on workerd, with an empty, migrated database. */

import assert from "node:assert/strict";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

import { ManualClock } from "../simulators/clock.ts";
import { Network } from "../simulators/network.ts";
import { Api } from "./api.ts";
import { Database } from "./database.ts";
import { Runtime, type Variables } from "./runtime.ts";
import { freshSecrets } from "./secrets.ts";
import { copyTemplate, saveTemplate } from "./template.ts";
import { breaches } from "./tenancy/check.ts";

/** Where the clock stands when a test begins. */
export const START = "2026-03-10T12:00:00.000Z";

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
  readonly #statements: string[] = [];
  readonly #storage: string;
  #runtime: Runtime | undefined;

  /** Starts a worker that is stopped, and checked for crashes, stray calls and brandless SQL, when `t` ends. */
  static async start(t: Lifetime, variables: Variables = {}): Promise<Bursar> {
    const bursar = await Bursar.#create(t);
    const isMigrated = await copyTemplate(bursar.#storage);
    await bursar.restart(variables);
    if (!isMigrated) {
      await bursar.db.migrate();
      await saveTemplate(bursar.#storage);
    }
    return bursar;
  }

  /** Checks that the worker does not start with `variables`, and gives what it logged. */
  static async refusal(t: Lifetime, variables: Variables): Promise<string> {
    const bursar = await Bursar.#create(t);
    await assert.rejects(bursar.restart(variables), { code: "ERR_RUNTIME_FAILURE" });
    return bursar.#logs.splice(0).join("\n");
  }

  static async #create(t: Lifetime): Promise<Bursar> {
    const bursar = new Bursar(await mkdtemp(path.join(tmpdir(), "bursar-test-")));
    t.after(() => bursar.#finish());
    return bursar;
  }

  private constructor(storage: string) {
    this.#storage = storage;
  }

  /** Starts a new workerd on the same D1 and KV. The worker's memory and old variables are lost. */
  async restart(variables: Variables = {}): Promise<void> {
    await this.#stop();
    this.#runtime = await Runtime.start({
      variables: { ...this.secrets, ...variables },
      storage: this.#storage,
      clock: this.clock,
      network: this.network,
      logs: this.#logs,
    });
  }

  /** Ends workerd as a power cut would. `restart` brings it back. */
  kill(): Promise<void> {
    const runtime = this.#running();
    this.#runtime = undefined;
    return runtime.kill();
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
    return this.#running().address();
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

  async #stop(): Promise<void> {
    const runtime = this.#runtime;
    this.#runtime = undefined;
    try {
      await runtime?.settle();
      this.#statements.push(
        ...((await runtime?.command<string[]>({ name: "listPrepared" })) ?? []),
      );
    } finally {
      await runtime?.stop();
    }
  }

  async #finish(): Promise<void> {
    try {
      await this.#stop();
    } finally {
      await rm(this.#storage, { recursive: true });
    }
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
