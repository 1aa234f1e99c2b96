/** The time as the simulators see it. In tests the worker is given the same. */

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export interface Clock {
  now(): Date;
}

export const systemClock: Clock = { now: () => new Date() };

/** Stands still until it is moved, so that tests can assert exact times. */
export class ManualClock implements Clock {
  #time: number;

  constructor(start: string) {
    this.#time = Date.parse(start);
  }

  now(): Date {
    return new Date(this.#time);
  }

  set(time: string): void {
    this.#time = Date.parse(time);
  }

  advance(milliseconds: number): void {
    this.#time += milliseconds;
  }
}

/** Runs like the system's, `shift` milliseconds ahead of it. */
export class ShiftedClock implements Clock {
  shift = 0;

  now(): Date {
    return new Date(Date.now() + this.shift);
  }
}

/** RFC 3339 in whole seconds, as PayPal writes most times. */
export function timestamp(time: Date): string {
  return time.toISOString().replace(/\.\d+Z$/, "Z");
}

export function unixSeconds(time: Date): number {
  return Math.floor(time.getTime() / SECOND);
}

/** The same day `months` later, or the last day of that month where it is shorter. */
export function addMonths(time: Date, months: number): Date {
  const later = new Date(time);
  later.setUTCMonth(later.getUTCMonth() + months);
  if (later.getUTCDate() !== time.getUTCDate()) later.setUTCDate(0);
  return later;
}
