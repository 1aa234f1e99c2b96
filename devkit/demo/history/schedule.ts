/** Things that happened in the past, played in the order of their times. */

import { DAY, type ShiftedClock } from "../../simulators/clock.ts";

export class Schedule {
  readonly #now = Date.now();
  readonly #moments: { time: Date; play: () => Promise<unknown> }[] = [];

  daysAgo(days: number): Date {
    return new Date(this.#now - days * DAY);
  }

  /** What is not yet due is left out. */
  at(time: Date, play: () => Promise<unknown>): void {
    if (time.getTime() < this.#now) this.#moments.push({ time, play });
  }

  ago(days: number, play: () => Promise<unknown>): void {
    this.at(this.daysAgo(days), play);
  }

  async play(clock: ShiftedClock): Promise<void> {
    const inOrder = this.#moments.toSorted((a, b) => a.time.getTime() - b.time.getTime());
    for (const { time, play } of inOrder) {
      clock.shift = time.getTime() - Date.now();
      await play();
    }
    clock.shift = 0;
  }
}
