/** The kit takes Bursar's id for a thing, or its provider's. */

import { ADMIN } from "../client/shop.ts";
import { Refusal } from "./refusal.ts";
import type { World } from "./world.ts";

const COLLECTIONS = {
  checkout: "/api/v1/checkouts",
  subscription: `${ADMIN}/subscriptions`,
  payment: `${ADMIN}/payments`,
};

/** Bursar's ids have a prefix and an underscore, which no provider's has. */
export async function referenceOf(
  world: World,
  kind: keyof typeof COLLECTIONS,
  id: string,
): Promise<string> {
  if (!/^[a-z]+_\w+$/.test(id)) return id;
  for (const [, api] of await world.brands()) {
    const { status, body } = await api.get<{ reference: string }>(`${COLLECTIONS[kind]}/${id}`);
    if (status === 200) return body.reference;
  }
  throw new Refusal(404, `Bursar has no ${kind} ${id}.`);
}
