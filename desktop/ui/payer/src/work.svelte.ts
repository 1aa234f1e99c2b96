/** Requests, as the page shows them: under way, answered or refused. */

import { call, type Page } from "./api.ts";

const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** A change. A second press while the first is under way does nothing. */
export class Task {
  isBusy = $state(false);
  problem = $state<string>();

  /** Says whether it succeeded. */
  async run(work: () => Promise<unknown>): Promise<boolean> {
    if (this.isBusy) return false;
    this.isBusy = true;
    this.problem = undefined;
    try {
      await work();
      return true;
    } catch (error) {
      this.problem = messageOf(error);
      return false;
    } finally {
      this.isBusy = false;
    }
  }
}

/** A price, which is shown only while it is the answer to the latest question. */
export class Asked<T> {
  value = $state.raw<T>();
  problem = $state<string>();
  #latest = 0;

  async ask(question: () => Promise<T>): Promise<void> {
    const turn = (this.#latest += 1);
    this.value = this.problem = undefined;
    try {
      const answer = await question();
      if (turn === this.#latest) this.value = answer;
    } catch (error) {
      if (turn === this.#latest) this.problem = messageOf(error);
    }
  }
}

export class List<T> {
  items = $state.raw<T[]>();
  cursor = $state<string | null>(null);
  problem = $state<string>();

  async load(path: string, cursor: string | null = null): Promise<void> {
    try {
      const page = await call<Page<T>>(
        "GET",
        path + (cursor ? `?cursor=${encodeURIComponent(cursor)}` : ""),
      );
      this.items = [...(cursor ? (this.items ?? []) : []), ...page.items];
      this.cursor = page.next_cursor;
      this.problem = undefined;
    } catch (error) {
      this.problem = messageOf(error);
    }
  }
}
