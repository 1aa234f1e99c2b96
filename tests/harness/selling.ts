/** A shop with all three providers, and short ways to sell, wait and listen. */

import assert from "node:assert/strict";
import type { TestContext } from "node:test";

import { MINUTE } from "../simulators/clock.ts";
import { type Money, usd } from "../simulators/wire.ts";
import { Zaprite } from "../simulators/zaprite.ts";
import type { Bursar } from "./bursar.ts";
import { type ShopOptions, startShop } from "./index.ts";
import { ADMIN, CITIZEN, Endpoint, PRODUCT } from "./shop.ts";

export const CHECKOUTS = "/api/v1/checkouts";
export const RETURN_URL = "https://game.example.com/thanks";

/** A one-off item, which gives a feature and no tier. */
export const HAT = {
  code: "hat",
  product: PRODUCT.code,
  tier: "free",
  price: usd("2.00"),
  period: "once",
  features: ["hat"],
};

export interface Checkout {
  id: string;
  reference: string;
  url: string;
  status: string;
  price: Money;
}

export interface Refund {
  id: string;
  status: string;
  amount: Money;
  reference: string | null;
  claim_url: string | null;
}

export type SellingShop = Awaited<ReturnType<typeof startSelling>>;

export async function startSelling(t: TestContext, options?: ShopOptions) {
  const shop = await startShop(t, options);
  const { bursar, paypal, btcpay } = shop;
  const zaprite = new Zaprite(bursar.network);
  await bursar.master.create(`${ADMIN}/plans`, HAT);
  return {
    ...shop,
    zaprite,
    zapriteHook: await Endpoint.connect<object>(bursar, "zaprite", zaprite),

    checkout: (player: string, provider: string, plan: { code: string } = CITIZEN) =>
      bursar.master.create<Checkout>(CHECKOUTS, {
        player,
        provider,
        plan: plan.code,
        return_url: RETURN_URL,
      }),

    subscriptionAt: ({ reference }: Checkout) => must(paypal.api.subscriptions.get(reference)),
    orderAt: ({ reference }: Checkout) => must(paypal.api.commerce.orders.get(reference)),
    invoiceAt: ({ reference }: Checkout) => must(btcpay.api.invoices.get(reference)),

    /** The latest event of this type that PayPal has made, sent or not. */
    paypalEvent: (type: string) =>
      must([...paypal.api.events.values()].findLast((event) => event.event_type === type)),

    paymentOf: async ({ id }: { id: string }) =>
      must((await shop.payments()).find(({ reference }) => reference === id)),

    subscriptionOf: async (player: string) =>
      must((await shop.entitlement(player)).subscriptions[0]),
  };
}

export function must<T>(value: T | undefined | null): T {
  return value ?? assert.fail("it does not exist");
}

/** Moves the clock on, then runs the jobs as often as `runs` says, a minute apart. */
export async function wait(bursar: Bursar, milliseconds: number, runs = 1): Promise<void> {
  await bursar.settle();
  for (let run = 0; run < runs; run += 1) {
    bursar.clock.advance(run === 0 ? milliseconds : MINUTE);
    await bursar.runJobs();
  }
}

export async function alertKinds(bursar: Bursar): Promise<string[]> {
  const alerts = await bursar.master.list<{ kind: string }>(`${ADMIN}/alerts`);
  return alerts.map(({ kind }) => kind).sort();
}

/** A client with a new API key of the default brand. */
export async function keyed(bursar: Bursar, role: string, ...extra_scopes: string[]) {
  const key = await bursar.master.create<{ id: string; token: string }>(`${ADMIN}/keys`, {
    name: role,
    role,
    extra_scopes,
  });
  return { ...key, api: bursar.master.as(key.token) };
}
