/** Short ways for a test to read and close the books. */

import { execFileSync } from "node:child_process";

import type { Money } from "../simulators/wire.ts";
import { type Answer, type Api, expectStatus } from "./api.ts";
import { ADMIN } from "./shop.ts";

export interface Figures extends Record<Amount, Money> {
  payments: number;
  unknown_fees: number;
}

type Amount = "gross" | "refunds" | "chargebacks" | "fees" | "net" | "tax";
type Breakdown = "by_provider" | "by_plan" | "by_country" | "late";

export interface MonthReport extends Record<Breakdown, (Figures & { name: string | null })[]> {
  month: string;
  starts_at: string;
  ends_at: string;
  closed: boolean;
  digest: string | null;
  totals: Figures[];
  deposits: Figures[];
}

export interface Movement {
  kind: string;
  is_correction: boolean;
  is_deposit: boolean;
  date: string;
  happened_at: string;
  concerns: string | null;
  reference: string;
  receipt: string | null;
  player: string | null;
  plan: string | null;
  gross: Money;
  fee: Money | null;
  tax: Money | null;
  country: { code: string; source: string } | null;
  coins: { coin: string; amount: string; rate: string } | null;
}

/** Gross, refunds, chargebacks, fees and net. */
export const figuresText = ({ gross, refunds, chargebacks, fees, net }: Figures): string =>
  [gross, refunds, chargebacks, fees, net].map((it) => it.amount).join(" ") + ` ${net.currency}`;

export function books(api: Api) {
  const month = (name: string) => api.read<MonthReport>(`${ADMIN}/months/${name}`);
  return {
    month,
    totals: async (name: string) => (await month(name)).totals.map(figuresText),
    close: (name: string) =>
      api.post<MonthReport>(`${ADMIN}/months/${name}/close`, { reason: "It agrees with PayPal." }),
    /** Oldest first. */
    movements: async (filters?: Record<string, string>) =>
      (await api.list<Movement>(`${ADMIN}/movements`, { limit: "500", ...filters })).reverse(),

    /** All its pages. Reading one as text drops the byte-order mark, so that is put back. */
    exported: async (query: Record<string, string> = {}) => {
      let text = query.format === "journal" ? "" : "\ufeff";
      for (let page: object | null = {}; page;) {
        const search: string = new URLSearchParams({ ...query, ...page }).toString();
        const answer: Answer = await api.send(`${ADMIN}/movement-export?${search}`, {
          method: "GET",
        });
        expectStatus(answer, 200);
        text += answer.text.replace(/^\ufeff/, "");
        const cursor = answer.headers.get("x-next-cursor");
        page = cursor === null ? null : { cursor };
      }
      return text;
    },
  };
}

/** Each account's balance, as hledger reads it. It fails on a journal that does not balance. */
export function hledgerBalances(journal: string): Record<string, string> {
  const run = (...words: string[]) =>
    execFileSync("hledger", ["--file=-", ...words], { input: journal, encoding: "utf8" });
  run("check", "ordereddates");
  const [, ...rows] = run("balance", "--no-total", "--output-format=csv").trim().split(/\r?\n/);
  return Object.fromEntries(rows.map((row) => JSON.parse(`[${row}]`) as [string, string]));
}
