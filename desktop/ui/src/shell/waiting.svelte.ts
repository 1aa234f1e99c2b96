/** What waits for a person: the counts in the sidebar, and the list on the overview. */

import { call } from "../api/client.ts";
import type { OperationId, Output, Schemas } from "../api/types.ts";
import type { Counts } from "../host/host.ts";
import { session } from "./session.svelte.ts";

const UNKNOWN: Counts = {
  deposits: null,
  withdrawals: null,
  held_events: null,
  reviews: null,
  alerts: null,
};

type Summary = Extract<OperationId, "webhook.list_held_causes" | "review.summary" | "feed.view">;

async function readIfAllowed<Id extends Summary>(id: Id): Promise<Output<Id> | undefined> {
  return session.may(id)
    ? ((await call<Summary>(id, {}, { background: true })) as Output<Id>)
    : undefined;
}

class Waiting {
  /** From the live feed. */
  readonly counts = $state({ ...UNKNOWN });
  isLive = false;
  held = $state.raw<Schemas["HeldCause"][]>([]);
  reviews = $state.raw<Schemas["ReviewSummary"]>();
  #latest = 0;

  get heldEvents(): number {
    return this.held.reduce((sum, cause) => sum + cause.events, 0);
  }

  setCounts(counts: Counts): void {
    Object.assign(this.counts, counts);
  }

  /** Has the effect or resource that calls it run again whenever one of these counts changes. */
  follow(...names: (keyof Counts)[]): void {
    // eslint-disable-next-line @typescript-eslint/no-unused-expressions -- subscribes
    for (const name of names) this.counts[name];
  }

  clear(): void {
    this.setCounts(UNKNOWN);
    this.held = [];
    this.reviews = undefined;
  }

  /** Reads what lies behind the counts, and the counts too while no socket brings them. */
  async load(): Promise<void> {
    const turn = ++this.#latest;
    try {
      const [held, reviews, counts] = await Promise.all([
        readIfAllowed("webhook.list_held_causes"),
        readIfAllowed("review.summary"),
        this.isLive ? undefined : readIfAllowed("feed.view"),
      ]);
      if (turn !== this.#latest) return;
      this.held = held?.items ?? [];
      this.reviews = reviews;
      if (counts && !this.isLive) this.setCounts(counts);
    } catch {
      // The last counts stay. The page itself reports a server that is in trouble.
    }
  }
}

export const waiting = new Waiting();
