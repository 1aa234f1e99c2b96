/** What waits for a person: the counts in the sidebar, and the list on the overview. */

import { call } from "../api/client.ts";
import type { Schemas } from "../api/types.ts";
import { session } from "./session.svelte.ts";

const BACKGROUND = { background: true };

class Waiting {
  held = $state.raw<Schemas["HeldCause"][]>([]);
  reviews = $state.raw<Schemas["ReviewSummary"]>();
  #latest = 0;

  get heldEvents(): number {
    return this.held.reduce((sum, cause) => sum + cause.events, 0);
  }

  clear(): void {
    this.held = [];
    this.reviews = undefined;
  }

  async load(): Promise<void> {
    const turn = ++this.#latest;
    try {
      const [held, reviews] = await Promise.all([
        session.may("webhook.list_held_causes")
          ? call("webhook.list_held_causes", {}, BACKGROUND)
          : undefined,
        session.may("review.summary") ? call("review.summary", {}, BACKGROUND) : undefined,
      ]);
      if (turn !== this.#latest) return;
      this.held = held?.items ?? [];
      this.reviews = reviews;
    } catch {
      // The last counts stay. The page itself reports a server that is in trouble.
    }
  }
}

export const waiting = new Waiting();
