/** Short ways for a test to have players, money and regions. */

import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";

import { type Money, usd } from "../simulators/wire.ts";
import { type Api, expectStatus } from "./api.ts";
import type { Bursar } from "./bursar.ts";
import { ADMIN } from "./shop.ts";

export const API = "/api/v1";

export interface Region {
  id: string;
  name: string;
  owner: string;
  status: string;
  subscription: string | null;
  lapses_at: string | null;
  suspended_for: string | null;
}

export interface Claim {
  id: string;
  player: string;
  status: string;
  cause: string | null;
}

export interface LedgerEntry {
  id: string;
  kind: string;
  holder: string;
  amount: Money;
  balance: Money;
}

export const unique = () => `x${randomBytes(6).toString("hex")}`;

export async function configure(master: Api, config: object, brand = 1): Promise<void> {
  expectStatus(await master.sendJson("PATCH", `${API}/brands/${brand}/config`, { config }), 200);
}

export type Game = ReturnType<typeof game>;

export function game(master: Api) {
  const act = async <T>(path: string, body: object = {}) =>
    expectStatus(await master.post<T>(`${ADMIN}/${path}`, { reason: "A test.", ...body }), 200);
  const region = (id: string) => master.read<Region>(`${API}/regions/${id}`);
  return {
    act,
    region,
    regions: (filters?: Record<string, string>) => master.list<Region>(`${ADMIN}/regions`, filters),
    claims: (filters?: Record<string, string>) => master.list<Claim>(`${API}/claims`, filters),

    /** A new player, with this many dollars. */
    player: async (id = unique(), dollars?: string, fields: object = {}) => {
      await master.create(`${ADMIN}/players`, { id, ...fields });
      if (dollars) await act(`players/${id}/adjust`, { amount: usd(dollars) });
      return id;
    },

    balance: async (player: string) => {
      const [main] = await master.list<{ balance: Money }>(`${ADMIN}/players/${player}/wallets`);
      return main?.balance.amount;
    },

    suspendedRegion: async (owner: string) => {
      const { id } = await master.create(`${ADMIN}/regions`, { name: "The Rim", owner });
      await act(`regions/${id}/suspend`);
      return id;
    },

    claim: (id: string, player: string, dollars = "10.00", api = master) =>
      api.post<Claim>(`${API}/regions/${id}/claims`, { player, offer: usd(dollars) }),

    report: ({ id }: Claim, outcome: string) =>
      master.post<Claim>(`${API}/claims/${id}/report`, { outcome }),
  };
}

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
