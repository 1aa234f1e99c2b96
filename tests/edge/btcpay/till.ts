/** A shop, with short ways to see and refund what an invoice booked. */

import type { TestContext } from "node:test";

import { must, type Refund, startSelling } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import type { Version } from "../../simulators/btcpay/invoice.ts";
import { type Money, usd } from "../../simulators/wire.ts";

type Booked = Record<"amount" | "asked" | "refunded", Money> & { status: string };

export async function startTill(t: TestContext, version: Version = "2.4") {
  const shop = await startSelling(t, { btcpay: { version } });
  const { master } = shop.bursar;
  const pathOf = async (sale: { id: string }) =>
    `${ADMIN}/payments/${(await shop.paymentOf(sale)).id}`;
  return {
    ...shop,
    booked: async (sale: { id: string }) => {
      const { status, amount, asked, refunded } = await master.read<Booked>(await pathOf(sale));
      return `${status}: ${amount.amount} of ${asked.amount}, ${refunded.amount} back`;
    },
    refund: async (sale: { id: string }, amount?: string) =>
      master.post<Refund>(`${await pathOf(sale)}/refunds`, {
        reason: "Asked for",
        amount: amount && usd(amount),
      }),
    held: async () => shop.event(must((await shop.events({ status: "held" }))[0]).id),
    accept: (event: { id: string }, amount?: Money) =>
      master.post(`${ADMIN}/webhooks/${event.id}/accept`, { amount }),
  };
}
