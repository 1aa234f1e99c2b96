/** Sets of scopes for the usual jobs. A preset only ticks boxes, and each scope is granted by name. */

import type { Schemas } from "../api/types.ts";
import type { Scope } from "./scopes.ts";

export function presetsOf({ scopes, roles }: Schemas["ScopeCatalogue"]): Record<string, Scope[]> {
  return {
    Everything: scopes,
    Support: roles.support ?? [],
    Finance: [
      "catalogue:read",
      "admin.players.view",
      "admin.subscriptions.view",
      "admin.subscriptions.refund",
      "admin.disputes.respond",
      "admin.books.view",
      "admin.books.close",
      "admin.finance.view",
      "admin.deposits.decide",
      "admin.withdrawals.review",
      "admin.withdrawals.pay",
      "admin.agents.view",
    ],
    Auditor: ["admin.audit.view", "admin.operators.view", "admin.keys.view"],
    "Read only": roles["read-only"] ?? [],
    Nothing: [],
  };
}
