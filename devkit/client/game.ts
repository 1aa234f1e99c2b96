/** Short ways to have players, money and regions. */

import { randomBytes } from "node:crypto";

import { type Money, usd } from "../simulators/wire.ts";
import { type Api, expectStatus } from "./api.ts";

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
