import type { OperationId, Query } from "../api/types.ts";
import { router } from "../shell/router.svelte.ts";

/** The named filters that the route sets. It is the server that checks their values. */
export function routeFilters<Id extends OperationId>(...names: (keyof Query<Id> & string)[]) {
  const given = names.map((name) => [name, router.get(name)]).filter(([, value]) => value);
  return Object.fromEntries(given) as Query<Id>;
}
