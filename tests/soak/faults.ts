/** Breaks D1, the providers and workerd itself, and lets callers live through that. */

import assert from "node:assert/strict";

import type { Answer } from "../harness/api.ts";
import type { DatabaseFault } from "../harness/wrapper/protocol.ts";
import { faults, type Handler } from "../simulators/network.ts";
import type { Chance } from "./chance.ts";
import type { World } from "./world.ts";

const PROVIDERS = /^https:\/\/[^/]*(paypal|btcpay|zaprite)\./;
const MAX_TRIES = 100;

const D1_FAULTS = {
  "D1 writes failed before saving": { on: "write", when: "before" },
  "D1 writes failed after saving": { on: "write", when: "after" },
  "D1 reads failed": { on: "read", when: "before" },
} as const satisfies Record<string, Partial<DatabaseFault>>;

const KILLS = [
  "kills between a refund and its answer",
  "kills amid deliveries",
  "kills amid jobs",
] as const;

type Kill = (typeof KILLS)[number];

export class Faults {
  readonly #world: World;
  readonly #chance: Chance;
  readonly #nextD1Fault;
  readonly #nextProviderFault;
  /** Each waits for its moment. */
  readonly #armed = new Set<Kill>();
  #restarted: Promise<void> = Promise.resolve();
  #kills = 0;
  #isDown = false;
  #inFlight = 0;
  #areJobsRunning = false;
  #areProvidersFailing = false;

  constructor(world: World) {
    this.#world = world;
    this.#chance = world.chance.fork("faults");
    this.#nextD1Fault = this.#chance.fork("D1").deck({
      "D1 writes failed before saving": 2,
      "D1 writes failed after saving": 2,
      "D1 reads failed": 1,
      none: 2,
    });
    this.#nextProviderFault = this.#chance
      .fork("providers")
      .deck({ "429": 2, "500": 1, "503": 1, lost: 2, none: 18 });
    world.bursar.network.intercept(PROVIDERS, (request, host) => this.#onCall(request, host));
  }

  /** One kill of each kind will come, when its moment does. */
  armKills(): void {
    for (const kill of KILLS) this.#armed.add(kill);
  }

  disarmKills(): void {
    this.#armed.clear();
  }

  get isAKillComing(): boolean {
    return this.#armed.size > 0;
  }

  /** Runs one round of work, and all that it leaves to the background, under faults. */
  async during(work: () => Promise<void>): Promise<void> {
    const { bursar, tally } = this.#world;
    const kind = this.#nextD1Fault();
    // An even beat could strike every retry of a request at the same call.
    const gaps = Array.from({ length: 20 }, () => this.#chance.between(0, 24));
    const times = Number.MAX_SAFE_INTEGER;
    if (kind !== "none") await bursar.db.setFault({ ...D1_FAULTS[kind], skip: 0, gaps, times });
    this.#areProvidersFailing = !this.#chance.oneIn(3);

    await work();

    await this.settle();
    // A kill takes the wrapper's count with it, so the tally can only be too low.
    if (kind !== "none") tally.add(kind, await bursar.db.faultsFired());
    this.#areProvidersFailing = false;
    await bursar.db.setFault(null);
  }

  /** Waits until the worker is up and has no background work. */
  async settle(): Promise<void> {
    for (let killsBefore = -1; killsBefore !== this.#kills;) {
      killsBefore = this.#kills;
      await this.#survive(() => this.#world.bursar.settle());
    }
  }

  async runJobs(): Promise<void> {
    this.#areJobsRunning = true;
    await this.#survive(() => this.#world.bursar.runJobs());
    this.#areJobsRunning = false;
  }

  /** `undefined` when it got a 503 or was cut off, so that the sender cannot know what came of it. */
  async attempt<T>(send: () => Promise<Answer<T>>): Promise<Answer<T> | undefined> {
    const answer = await this.#survive(async () => {
      this.#inFlight += 1;
      return send().finally(() => (this.#inFlight -= 1));
    });
    if (!answer || answer.status < 500) return answer;
    assert.equal(answer.status, 503, answer.text);
    this.#world.tally.add("requests answered 503");
    return undefined;
  }

  /** Sends the same request until it has an answer, as the manual tells an app to. */
  async insist<T>(send: () => Promise<Answer<T>>): Promise<Answer<T>> {
    for (let tries = 0; tries < MAX_TRIES; tries += 1) {
      const answer = await this.attempt(send);
      if (answer) return answer;
    }
    assert.fail(`${send.toString()} got no answer in ${MAX_TRIES} tries`);
  }

  /** A moment for a kill, if other requests are still being worked on. */
  noteDelivery(): void {
    if (this.#inFlight >= 3) this.#killIfArmed("kills amid deliveries");
  }

  /** Only a kill excuses a failure. */
  async #survive<T>(action: () => Promise<T>): Promise<T | undefined> {
    while (this.#isDown) await this.#restarted;
    const killsBefore = this.#kills;
    try {
      return await action();
    } catch (error) {
      if (this.#kills === killsBefore) throw error;
      this.#world.tally.add("requests cut off by a kill");
      return undefined;
    }
  }

  async #onCall(request: Request, host: Handler): Promise<Response> {
    const { tally } = this.#world;
    const fault = this.#areProvidersFailing ? this.#nextProviderFault() : "none";
    if (fault === "429") {
      tally.add("provider calls answered 429");
      return faults.rateLimited();
    }
    if (fault === "lost") {
      tally.add("provider calls carried out, with the answer lost");
      return faults.lostAnswer(request, host);
    }
    if (fault !== "none") {
      tally.add("provider calls answered 5xx");
      return faults.status(Number(fault))();
    }
    const response = await host(request);
    if (request.url.endsWith("/refund") && response.ok) {
      this.#killIfArmed("kills between a refund and its answer");
    } else if (this.#areJobsRunning && this.#chance.oneIn(6)) {
      this.#killIfArmed("kills amid jobs");
    }
    return response;
  }

  #killIfArmed(kill: Kill): void {
    if (this.#isDown || !this.#armed.delete(kill)) return;
    const { bursar, tally } = this.#world;
    tally.add(kill);
    this.#kills += 1;
    this.#isDown = true;
    this.#restarted = bursar.kill().then(async () => {
      await bursar.restart();
      this.#isDown = false;
    });
  }
}
