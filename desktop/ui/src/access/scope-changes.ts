/** Turns the boxes that were changed in the grid into requests. */

import type { Schemas } from "../api/types.ts";
import type { Step } from "../kit/bulk.ts";
import { nameOf } from "./operators.ts";
import type { Scope } from "./scopes.ts";

export interface ScopeChange {
  operator: Schemas["Operator"];
  scope: Scope;
  isGrant: boolean;
}

/** One step for each operator and direction. The caller's own losses come last, or they could stop the rest. */
export function stepsFor(changes: ScopeChange[], callerId: string | undefined): Step[] {
  const rank = ({ isGrant, operator }: ScopeChange) =>
    isGrant ? 0 : operator.id === callerId ? 2 : 1;
  const batches = new Map<string, ScopeChange & { scopes: Scope[] }>();
  for (const change of changes.toSorted((a, b) => rank(a) - rank(b))) {
    const key = `${rank(change)} ${change.operator.id}`;
    batches.set(key, { ...change, scopes: [...(batches.get(key)?.scopes ?? []), change.scope] });
  }
  return [...batches.values()].map(({ operator, isGrant, scopes }) => ({
    label: `${isGrant ? "Grant to" : "Revoke from"} ${nameOf(operator)}`,
    detail: scopes.join(", "),
    async run(action, reason) {
      const input = { path: { user: operator.id }, body: { scopes, reason } };
      return (await action.run(isGrant ? "scope.grant" : "scope.revoke", input)) && "applied";
    },
  }));
}
