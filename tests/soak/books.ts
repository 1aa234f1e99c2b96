/** A bookkeeper who closes each month as soon as it ends, while its events are still on their way. */

import { createHash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";

import { expectStatus } from "../harness/api.ts";
import { books, type Figures, hledgerBalances, type MonthReport } from "../harness/books.ts";
import { configure } from "../harness/game.ts";
import { ADMIN } from "../harness/shop.ts";
import type { Truth } from "./truth.ts";
import type { World } from "./world.ts";

const TIME_ZONE = "America/New_York";
const PARTS = ["gross", "refunds", "chargebacks", "fees"] as const;

const dates = new Intl.DateTimeFormat("sv", { timeZone: TIME_ZONE, dateStyle: "short" });
const monthAt = (time: number) => dates.format(time).slice(0, 7);

/** Cents, by such names as `2026-03 sales fees`. */
class Totals extends Map<string, number> {
  add(name: string, amount: number): void {
    this.set(name, (this.get(name) ?? 0) + amount);
    if (this.get(name) === 0) this.delete(name);
  }
}

export class Bookkeeper {
  readonly #world: World;
  readonly #books;
  readonly #closed = new Map<string, { report: MonthReport; file: string }>();
  #open: string;

  constructor(world: World) {
    this.#world = world;
    this.#books = books(world.bursar.master);
    this.#open = monthAt(world.now());
  }

  async start(): Promise<void> {
    await configure(this.#world.bursar.master, { books_policy: { time_zone: TIME_ZONE } });
    await this.#letTheAppHear();
  }

  async closeEndedMonth(): Promise<void> {
    const [month, current] = [this.#open, monthAt(this.#world.now())];
    if (month === current) return;
    const report = expectStatus(await this.#books.close(month), 200);
    this.#closed.set(month, { report, file: await this.#books.exported({ month }) });
    this.#open = current;
    await this.#letTheAppHear();
  }

  /** A message that is still on its way would be stale after the clock's next jump. */
  async #letTheAppHear(): Promise<void> {
    await this.#world.bursar.settle();
  }

  get hasClosedOne(): boolean {
    return this.#closed.size > 0;
  }

  async findings(truth: Truth): Promise<string[]> {
    const findings = this.hasClosedOne ? [] : ["No month was closed"];
    for (const [month, { report, file }] of this.#closed) {
      if (!isDeepStrictEqual(await this.#books.month(month), report))
        findings.push(`The figures of ${month} changed after it was closed`);
      if ((await this.#books.exported({ month })) !== file)
        findings.push(`The export of ${month} changed after it was closed`);
      if (createHash("sha256").update(file).digest("hex") !== report.digest)
        findings.push(`The digest of ${month} is not that of its export`);
    }

    const [found, expected] = [await this.#reported(), trueTotals(truth)];
    for (const name of new Set([...found.keys(), ...expected.keys()])) {
      if (found.get(name) !== expected.get(name))
        findings.push(`The books have ${found.get(name)} for ${name}, not ${expected.get(name)}`);
    }

    const balances = hledgerBalances(await this.#books.exported({ format: "journal" }));
    const held = Object.entries(balances)
      .filter(([account]) => account.startsWith("assets:"))
      .reduce((sum, [, amount]) => sum + Math.round(parseFloat(amount) * 100), 0);
    const net = [...expected].reduce(
      (sum, [name, it]) => sum + (name.endsWith("gross") ? it : -it),
      0,
    );
    if (held !== net) findings.push(`The journal's assets are ${held}, not ${net}`);
    return findings;
  }

  /** What was booked late counts for the month that it names. */
  async #reported(): Promise<Totals> {
    const totals = new Totals();
    const add = (name: string, figures: Figures, sign = 1) => {
      for (const part of PARTS)
        totals.add(`${name} ${part}`, sign * Math.round(Number(figures[part].amount) * 100));
    };
    for (const { month } of await this.#world.bursar.master.list<MonthReport>(`${ADMIN}/months`)) {
      const report = await this.#books.month(month);
      for (const figures of report.totals) add(`${month} sales`, figures);
      for (const figures of report.deposits) add("deposits", figures);
      for (const figures of report.late) {
        add(`${month} sales`, figures, -1);
        add(`${figures.name} sales`, figures);
      }
    }
    return totals;
  }
}

function trueTotals({ payments }: Truth): Totals {
  const totals = new Totals();
  for (const payment of payments) {
    const bookAt = (time: number) => (payment.plan ? `${monthAt(time)} sales` : "deposits");
    totals.add(`${bookAt(payment.at)} gross`, payment.cents);
    totals.add(`${bookAt(payment.at)} fees`, payment.feeCents);
    for (const { at, part, cents } of payment.returns) totals.add(`${bookAt(at)} ${part}`, cents);
  }
  return totals;
}
