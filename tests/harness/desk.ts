/** Short ways for a test to have deposits, withdrawals, agents and more brands. */

import { type Money, usd } from "../simulators/wire.ts";
import { type Api, expectStatus } from "./api.ts";
import { API, unique } from "./game.ts";
import { ADMIN } from "./shop.ts";

export interface Deposit {
  id: string;
  player: string;
  amount: Money;
  status: string;
  payment: string | null;
}

export interface Withdrawal {
  id: string;
  status: string;
  note: string | null;
  reviewed_by: string | null;
  settled_by: string | null;
}

export function desk(api: Api) {
  return {
    deposit: (player: string, dollars = "10.00") =>
      api.create<Deposit>(`${API}/deposits`, { player, amount: usd(dollars), reference: unique() }),
    deposits: (filters?: Record<string, string>) => api.list<Deposit>(`${ADMIN}/deposits`, filters),
    decide: ({ id }: { id: string }, action: string) =>
      api.post<Deposit>(`${ADMIN}/deposits/${id}/decide`, { action }),

    withdraw: (player: string, dollars = "1.00", more: object = {}) =>
      api.post<Withdrawal>(`${API}/withdrawals`, {
        player,
        amount: usd(dollars),
        reference: unique(),
        ...more,
      }),
    step: ({ id }: { id: string }, step: "review" | "pay", verdict: string) =>
      api.post<Withdrawal>(`${ADMIN}/withdrawals/${id}/${step}`, { verdict }),

    /** A new agent, who is given these players. */
    agent: async (commission_rate = "0.1", ...players: string[]) => {
      const { id } = await api.create(`${ADMIN}/agents`, { name: "An agent", commission_rate });
      for (const player of players) {
        expectStatus(await api.post(`${ADMIN}/players/${player}/agent`, { agent: id }), 200);
      }
      return id;
    },
    earnings: async (agent: string) =>
      (await api.read<{ wallets: { balance: Money }[] }>(`${ADMIN}/agents/${agent}`)).wallets[0]
        ?.balance.amount,
  };
}

/** A new brand, and the same caller in it. */
export async function addBrand(master: Api, code = "other", domains: string[] = []) {
  const { id } = await master.create<{ id: number }>(`${ADMIN}/brands`, {
    code,
    name: code,
    domains,
  });
  return { id, api: master.with({ "x-brand-id": String(id) }) };
}
