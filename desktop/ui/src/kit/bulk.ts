import type { Action } from "../api/action.svelte.ts";

/** One request of a bulk action. */
export interface Step {
  label: string;
  detail: string;
  /** Gives a status word for what came of it, or nothing if `action` has a problem to show. */
  run(action: Action, reason: string | undefined): Promise<string | undefined>;
}
