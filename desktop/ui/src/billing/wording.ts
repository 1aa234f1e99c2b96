/** What payments buy and where time comes from, in words. */

import type { Schemas } from "../api/types.ts";

export const PURCHASES: Record<Schemas["Purchase"], string> = {
  cycle: "One period",
  introductory: "An introductory period",
  set_up_fee: "A set-up fee, which buys no time",
  arrears: "Missed periods, and the present one",
  item: "An item",
  lifetime: "Access with no end",
  upgrade: "The difference to a better plan",
  unexplained: "Nothing yet",
};

export const TIME_SOURCES: Record<Schemas["TimeSource"], string> = {
  payment: "A payment",
  reported: "A payment whose own event has not come",
  trial: "A free trial",
  grant: "An operator's grant",
  gift: "A gift code",
  transfer: "A transfer",
  import: "Time that was paid for elsewhere",
  kept: "An earlier release, beyond what was paid",
};

export function isUnexplained({ bought, status }: Schemas["Payment"]): boolean {
  return bought === "unexplained" && (status === "completed" || status === "partially_refunded");
}

export const isWithoutPlayer = ({ player, status }: Schemas["Payment"]): boolean =>
  !player && (status === "completed" || status === "partially_refunded");
