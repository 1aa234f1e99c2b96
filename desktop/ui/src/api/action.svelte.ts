import { call } from "./client.ts";
import { context } from "./context.svelte.ts";
import { Problem } from "./problem.ts";
import type { Input, OperationId, Output } from "./types.ts";

/**
 * Sends a change so that it happens once. A second call while the first is under way is dropped,
 * and a retry of the same request carries the same idempotency key.
 */
export class Action {
  isBusy = $state(false);
  problem = $state.raw<Problem>();
  /** If set, a change is refused where another has changed the same fields since then. */
  unchangedSince: string | undefined;
  #unconfirmed: { request: string; key: string } | undefined;
  readonly #quiet: boolean;

  /** A quiet action leaves it to its caller to have the screen read again. */
  constructor({ quiet = false } = {}) {
    this.#quiet = quiet;
  }

  /** Gives the answer, or nothing if the change was refused or dropped. */
  async run<Id extends OperationId>(
    id: Id,
    input: Input<Id>,
    masterKey?: string,
  ): Promise<Output<Id> | undefined> {
    if (this.isBusy) return undefined;
    const request = JSON.stringify([id, input]);
    if (this.#unconfirmed?.request !== request) {
      this.#unconfirmed = { request, key: crypto.randomUUID() };
    }
    this.isBusy = true;
    this.problem = undefined;
    try {
      const answer = await call(id, input, {
        idempotencyKey: this.#unconfirmed.key,
        unchangedSince: this.unchangedSince,
        masterKey,
      });
      this.#unconfirmed = undefined;
      if (!this.#quiet) context.invalidate();
      return answer;
    } catch (error) {
      this.problem = Problem.of(error);
      return undefined;
    } finally {
      this.isBusy = false;
    }
  }
}
