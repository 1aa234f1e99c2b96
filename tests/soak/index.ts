/** The soak: months of trade under every kind of fault, then a comparison with the truth. */

import { withLifetime } from "../harness/bursar.ts";
import { DAY, MINUTE } from "../simulators/clock.ts";
import { App } from "./app.ts";
import { Bookkeeper } from "./books.ts";
import { Checks } from "./checks.ts";
import { Courier } from "./courier.ts";
import { Customers } from "./customers.ts";
import { Faults } from "./faults.ts";
import { Operators } from "./operators.ts";
import { disableReconciliation, drainJobs, waitOutBackOffs } from "./recovery.ts";
import { Takeovers } from "./takeovers.ts";
import { type Happening, REQUIRED, type Tally } from "./tally.ts";
import { openWorld, together, type World } from "./world.ts";

export interface Size {
  events: number;
  subscriptions: number;
  /** The clock moves about this far between two rounds of deliveries and jobs. Three at most. */
  daysARound: number;
  /** Customers sign up within this many days. */
  signUpDays: number;
  /** Each kind of kill comes this often, in the first half of the events. */
  killsOfEachKind: number;
}

export const FULL: Size = {
  events: 10_000,
  subscriptions: 500,
  daysARound: 2,
  signUpDays: 30,
  killsOfEachKind: 10,
};

export const SHORT: Size = {
  events: 200,
  subscriptions: 40,
  daysARound: 3,
  signUpDays: 9,
  killsOfEachKind: 1,
};

/** How long trade may go on past its size, for something required that has not happened yet. */
const SPARE_ROUNDS = 20;

export interface Options {
  seed?: number;
  withoutReconciliation?: boolean;
  onProgress?: (events: number) => void;
}

export interface Report {
  counts: Tally["counts"];
  /** The wasm's memory at intervals through the second half, after the last restart. */
  memory: { events: number; bytes: number }[];
  /** The same, after reconciliation and the checks. */
  finalMemoryBytes: number;
  /** What is wrong. A sound run has none. */
  findings: string[];
}

export function soak(size: Size, options: Options = {}): Promise<Report> {
  return withLifetime(async (lifetime) =>
    new Soak(await openWorld(lifetime, options.seed ?? 1), options).run(size),
  );
}

class Soak {
  readonly #world: World;
  readonly #options: Options;
  readonly #app = new App();
  readonly #faults: Faults;
  readonly #courier: Courier;
  readonly #operators: Operators;
  readonly #customers: Customers;
  readonly #takeovers: Takeovers;
  readonly #bookkeeper: Bookkeeper;

  constructor(world: World, options: Options) {
    this.#world = world;
    this.#options = options;
    this.#faults = new Faults(world);
    this.#courier = new Courier(world, this.#faults);
    this.#operators = new Operators(world, this.#faults);
    this.#customers = new Customers(world, this.#faults, this.#courier, this.#operators);
    this.#takeovers = new Takeovers(world, this.#faults);
    this.#bookkeeper = new Bookkeeper(world);
  }

  async run(size: Size): Promise<Report> {
    const { bursar, tally } = this.#world;
    await this.#app.listen(this.#world);
    await this.#takeovers.register();
    await this.#bookkeeper.start();
    if (this.#options.withoutReconciliation) await disableReconciliation(this.#world);
    this.#customers.populate(size.subscriptions, size.signUpDays);
    const memory = await this.#trade(size);
    await this.#recover();
    const findings = await this.#check();
    const finalMemoryBytes = await bursar.wasmMemoryBytes();
    return { counts: tally.counts, memory, finalMemoryBytes, findings };
  }

  async #trade({ events, daysARound, killsOfEachKind }: Size): Promise<Report["memory"]> {
    const { bursar, tally, chance, now } = this.#world;
    const [pace, start, half] = [chance.fork("pace"), now(), events / 2];
    const memory: Report["memory"] = [];
    let armings = 0;
    let spareRounds = SPARE_ROUNDS;
    while (tally.events < events || (this.#lacksAHappening() && spareRounds-- > 0)) {
      if (armings < killsOfEachKind && tally.events >= (armings * half) / killsOfEachKind) {
        this.#faults.armKills();
        armings += 1;
      }
      bursar.clock.advance(daysARound * DAY + pace.between(-300, 300) * MINUTE);
      await this.#faults.during(() => this.#round());
      await this.#bookkeeper.closeEndedMonth();
      const isSampleDue = tally.events >= half + (memory.length * half) / 10;
      if (isSampleDue && armings === killsOfEachKind && !this.#faults.isAKillComing) {
        memory.push({ events: tally.events, bytes: await bursar.wasmMemoryBytes() });
      }
      this.#options.onProgress?.(tally.events);
    }
    tally.add("days", Math.round((now() - start) / DAY));
    return memory;
  }

  /** Of those that trade brings about. Which requests a fault meets depends on the machine's pace. */
  #lacksAHappening(): boolean {
    const { tally, paypal, btcpay } = this.#world;
    if (!this.#bookkeeper.hasClosedOne) return true;
    const countedAtTheEnd: Partial<Record<Happening, number>> = {
      "refunds made at paypal": paypal.api.commerce.refunds.size,
      "refunds made at btcpay": btcpay.api.pullPayments.length,
    };
    return REQUIRED.filter((it) => it !== "differences found by reconciliation").some(
      (it) => (countedAtTheEnd[it] ?? tally.of(it)) === 0,
    );
  }

  async #round(): Promise<void> {
    const refunds = this.#operators.takeDue();
    await together(this.#customers.takeDue());
    await Promise.all([
      together(this.#courier.takeDue()),
      together(refunds, 2),
      this.#takeovers.contest(),
    ]);
    // A message that is signed before the clock jumps would be stale on arrival.
    await this.#faults.settle();
    // Past the head start that reconciliation gives to webhooks, and the deadline of a claim.
    this.#world.bursar.clock.advance(61 * MINUTE);
    await this.#faults.runJobs();
  }

  /** Customers stop. What is still on its way arrives, and Bursar is left to mend the rest. */
  async #recover(): Promise<void> {
    this.#faults.disarmKills();
    await together(this.#courier.takeDue(Infinity));
    await this.#faults.settle();
    await waitOutBackOffs(this.#world);
    await this.#operators.resolveUnknownRefunds();
    await drainJobs(this.#world);
  }

  async #check(): Promise<string[]> {
    const checks = await Checks.start(this.#world, this.#app);
    await checks.entitlements(this.#customers.players);
    checks.payments();
    await checks.coupon();
    await checks.deposits();
    await checks.books(this.#bookkeeper);
    await checks.refunds(this.#operators.intents);
    await checks.takeovers(this.#takeovers);
    await checks.logs();
    const missing = REQUIRED.filter((happening) => this.#world.tally.of(happening) === 0);
    return [...checks.findings, ...missing.map((happening) => `There were no ${happening}`)];
  }
}
