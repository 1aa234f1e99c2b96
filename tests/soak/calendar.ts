/** The model's arithmetic: queues of time, and the days on which PayPal bills. */

import { addMonths, DAY } from "../simulators/clock.ts";

const RETRY_WINDOW = 11 * DAY;
const EARLY_BILLING = 2 * DAY;

/** So many months after a date, which keeps the 31st through a short month. */
export interface Mark {
  from: number;
  months: number;
}

export interface Length {
  months: number;
  ms: number;
}

export interface Stretch {
  subscription: string;
  isTrial: boolean;
  earliest: Mark;
  length: Length;
  /** A grant's own end. */
  until?: number;
  start: number;
  end: Mark;
}

export const MONTH: Length = { months: 1, ms: 0 };

export const mark = (from: number): Mark => ({ from, months: 0 });
export const timeOf = ({ from, months }: Mark) => addMonths(new Date(from), months).getTime();
const later = (a: Mark, b: Mark) => (timeOf(b) > timeOf(a) ? b : a);

function after({ from, months }: Mark, length: Length): Mark {
  const longer = { from, months: months + length.months };
  return length.ms === 0 ? longer : mark(timeOf(longer) + length.ms);
}

export class Queue {
  stretches: Stretch[] = [];

  get end(): Mark | undefined {
    return this.stretches.length > 0
      ? this.stretches.map((it) => it.end).reduce((a, b) => later(b, a))
      : undefined;
  }

  add(stretch: Omit<Stretch, "start" | "end">): void {
    const { earliest, length, until } = stretch;
    const before = later(this.end ?? earliest, earliest);
    const end = until ? mark(until) : later(after(earliest, length), after(before, length));
    this.stretches.push({ ...stretch, start: Math.min(timeOf(before), timeOf(end)), end });
  }

  /** One that is running keeps its dates, if nothing else is. */
  takeIn(stretch: Stretch, now: number): void {
    const isFree = timeOf(this.end ?? mark(0)) <= now;
    if (isFree && stretch.start <= now) this.stretches.push(stretch);
    else this.add(stretch);
  }

  /** Takes out what is left of these subscriptions, and moves the others up. */
  takeOut(subscriptions: string[], now: number): Stretch[] {
    const taken: Stretch[] = [];
    for (const stretch of this.stretches.splice(0)) {
      const earliest = later(stretch.earliest, mark(now));
      if (subscriptions.includes(stretch.subscription) && timeOf(stretch.end) > now) {
        const used = Math.max(0, now - stretch.start);
        const { months, ms } = stretch.length;
        const length =
          used < DAY ? { months, ms: ms - used } : { months: 0, ms: timeOf(stretch.end) - now };
        taken.push({ ...stretch, earliest, length, start: stretch.start + used });
        if (used > 0) this.stretches.push({ ...stretch, end: mark(now) });
      } else if (stretch.start > now && taken.length > 0) {
        this.add({ ...stretch, earliest });
      } else {
        this.stretches.push(stretch);
      }
    }
    return taken;
  }
}

export class BillingDays {
  #due: Mark | undefined;

  constructor(firstDue: number | undefined) {
    this.#due = firstDue === undefined ? undefined : mark(firstDue);
  }

  /** Where the month of a sale starts at the earliest. */
  startOf(at: number, usableFrom: number, wasSuspended: boolean): Mark {
    const due = this.#due;
    if (due && at < timeOf(due) - EARLY_BILLING) return mark(usableFrom);
    const dayFor = (time: number) =>
      due && (time <= timeOf(due) || (!wasSuspended && time < timeOf(due) + RETRY_WINDOW))
        ? due
        : mark(time);
    this.#due = after(dayFor(at), MONTH);
    return dayFor(usableFrom);
  }
}
