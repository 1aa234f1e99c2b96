import { readAll } from "../api/client.ts";
import type { Schemas } from "../api/types.ts";

type Event = Schemas["EventWithClues"];

const named = (event: Event) => /^plan:(.+)/.exec(event.waiting_for ?? "")?.[1];

/**
 * The plan that a held event waits for, by PayPal's id or by its code. A payment does not name one:
 * it waits for its subscription, whose own event is among `held` with the same explanation.
 */
export function awaitedPlan(event: Event, held: Event[]): string | null {
  const alike = [event, ...held.filter(({ detail }) => detail === event.detail)];
  return alike.map(named).find(Boolean) ?? null;
}

export async function findAwaitedPlan(event: Event): Promise<string | null> {
  if (event.reason !== "unknown_plan") return null;
  const query = { reason: event.reason };
  return named(event) ?? awaitedPlan(event, await readAll("webhook.list", { query }));
}
