/** The dev kit's ways to have players, money and regions, and a check of the ledger. */

import assert from "node:assert/strict";

import type { Bursar } from "./bursar.ts";

export * from "../../devkit/client/game.ts";

/** Checks the ledger's invariants from its rows, and gives the cents that each kind of holder has. */
export async function expectSoundLedger({ db }: Bursar): Promise<Record<string, number>> {
  const faults = await db.query(
    `SELECT 'posting ' || posting FROM ledger_entries GROUP BY posting HAVING sum(amount) <> 0 OR count(*) <> 2
     UNION ALL SELECT 'account ' || holder FROM ledger_accounts a
       WHERE balance <> (SELECT total(amount) FROM ledger_entries WHERE account = a.seq)
          OR (balance < 0 AND kind NOT IN ('brand', 'agent'))
     UNION ALL SELECT 'escrow ' || holder FROM ledger_accounts
       WHERE kind = 'escrow' AND wallet = 'claim'
         AND balance <> (SELECT total(offer) FROM claims WHERE id = holder AND status = 'won')
     UNION ALL SELECT 'withdrawal ' || id FROM withdrawals
       WHERE iif(status IN ('requested', 'approved'), amount, 0)
          <> (SELECT total(balance) FROM ledger_accounts WHERE kind = 'escrow' AND holder = withdrawals.id)
     UNION ALL SELECT 'claim ' || id FROM claims WHERE id NOT IN (SELECT holder FROM ledger_accounts)`,
  );
  assert.deepEqual(faults, []);
  const totals = await db.query<{ kind: string; cents: number }>(
    "SELECT kind, sum(balance) AS cents FROM ledger_accounts GROUP BY kind",
  );
  return Object.fromEntries(totals.map(({ kind, cents }) => [kind, cents]));
}
