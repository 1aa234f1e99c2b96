/** Imports that run by themselves, as tests see them. */

import assert from "node:assert/strict";

import type { Bursar } from "../../harness/bursar.ts";
import { ADMIN } from "../../harness/shop.ts";

export interface Import {
  id: string;
  status: string;
  counts: Record<string, number>;
  plans: { id: string; subscribers: number; charges: string | null; plan: string | null }[];
  warnings: string[];
}

export interface ImportRow {
  row: number;
  subscription_id: string | null;
  outcome: string | null;
  error: string | null;
  needs: string | null;
  player: string | null;
  paid_through: string | null;
  overrides: string | null;
  suggested_player: string | null;
  warning: string | null;
}

/** Watches it, as the console does, until it waits for an operator. */
export async function atRest(bursar: Bursar, id: string): Promise<Import> {
  for (let looks = 0; looks < 100; looks += 1) {
    const found = await bursar.master.read<Import>(`${ADMIN}/imports/${id}`);
    if (["checked", "done"].includes(found.status)) return found;
    await bursar.settle();
  }
  return assert.fail("the import never came to rest");
}
