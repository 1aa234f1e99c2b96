/** The finance desk: agents and their commission, and deposits and withdrawals at every step. */

import { expectStatus } from "../../client/api.ts";
import { API, game } from "../../client/game.ts";
import { ADMIN, type Callers } from "../../client/shop.ts";
import { usd } from "../../simulators/wire.ts";
import type { Schedule } from "./schedule.ts";
import { GALAXY } from "./subscribers.ts";

const AGENTS = [
  {
    name: "Starlane Streams",
    rate: "0.15",
    players: ["voidrunner", "quasar_queen", "orbitwitch", "scrapbaron"],
  },
  { name: "The Rim Gazette", rate: "0.125", players: ["redshift77", "solarflare", "apogee"] },
  {
    name: "Cheap Keys Outlet",
    rate: "0.1",
    players: ["warpwhale"],
    lock: "Their players' payments are disputed",
  },
];

/** How many days ago, who, how much, and the decisions that followed. */
type Case = [days: number, player: string, dollars: string, ...steps: string[]];

const DEPOSITS: Case[] = [
  [6.6, "voidrunner", "250.00", "approve"],
  [5.4, "quasar_queen", "120.00", "approve"],
  [4.8, "hullbreach", "40.00", "decline"],
  [3.7, "warpwhale", "75.00", "approve", "recycle"],
  [2.4, "orbitwitch", "30.00", "approve"],
  [0.3, "moonmoth", "20.00"],
  [0.2, "redshift77", "150.00"],
  [0.05, "zero_g", "45.00"],
];

const WITHDRAWALS: Case[] = [
  [4.2, "voidrunner", "60.00", "approve", "pay"],
  [2.9, "quasar_queen", "100.00", "decline"],
  [0.9, "quasar_queen", "35.00", "approve"],
  [0.15, "voidrunner", "80.00"],
  [0.07, "orbitwitch", "15.00"],
];

const REASONS: Partial<Record<string, string>> = {
  approve: "Checked against the statement",
  decline: "The account is in another name",
  recycle: "The bank recalled the transfer",
  pay: "Sent with the morning's transfers",
};

export function addFinance(schedule: Schedule, { master }: Callers): void {
  const { act } = game(master);
  const referenceOf = (prefix: string, days: number) =>
    `${prefix}-${4000 - Math.round(days * 100)}`;

  for (const [days, player, dollars, ...steps] of DEPOSITS) {
    schedule.ago(days, async () => {
      const reference = referenceOf("bank", days);
      const deposit = { player, amount: usd(dollars), reference, note: "Bank transfer" };
      const { id } = await master.create(`${API}/deposits`, deposit);
      for (const action of steps)
        await act(`deposits/${id}/decide`, { action, reason: REASONS[action] });
    });
  }

  for (const [days, player, dollars, ...steps] of WITHDRAWALS) {
    schedule.ago(days, async () => {
      const reference = referenceOf("payout", days);
      const request = {
        player,
        amount: usd(dollars),
        reference,
        note: `PayPal: ${player}@example.com`,
      };
      const { id } = await master.create(`${API}/withdrawals`, request);
      for (const [place, verdict] of steps.entries()) {
        await act(`withdrawals/${id}/${place === 0 ? "review" : "pay"}`, {
          verdict,
          reason: REASONS[verdict],
        });
      }
    });
  }

  for (const { name, rate, players, lock } of AGENTS) {
    let agent: string;
    schedule.ago(111.2, async () => {
      agent = (await master.create(`${ADMIN}/agents`, { name, commission_rate: rate })).id;
    });
    for (const { player, since } of GALAXY.filter((it) => players.includes(it.player))) {
      schedule.ago(since + 1, () =>
        act(`players/${player}/agent`, { agent, reason: "Came by their link" }),
      );
    }
    schedule.ago(0.6, async () => {
      if (lock) return act(`agents/${agent}/lock`, { reason: lock });
      const login = { address: "192.0.2.61", client: "Firefox" };
      expectStatus(await master.post(`${API}/agents/${agent}/logins`, login), 200);
      const request = { amount: usd("5.00"), reference: `commission-${players.length}` };
      return master.create(`${API}/agents/${agent}/withdrawals`, request);
    });
  }
}
