/** Where most tests begin: a shop of the test's own, and short ways to ask how things stand. */

import assert from "node:assert/strict";

import { BtcPay, type BtcPayOptions } from "../simulators/btcpay/index.ts";
import { type Environment, PayPal } from "../simulators/paypal/index.ts";
import { type Answer, expectError, expectStatus } from "./api.ts";
import { Bursar, type Lifetime } from "./bursar.ts";
import type { Variables } from "./runtime.ts";
import { ADMIN, CITIZEN, openShop, type Plan, type Shop } from "./shop.ts";
import type { Entitlement, EventDetail, LoggedEvent, Payment, Receipt } from "./types.ts";

/** The tables that say who paid for what. The rest are logs, settings and bookkeeping. */
const BILLING_TABLES = ["billing_facts", "payments", "players", "subscriptions"];

export interface ShopOptions {
  variables?: Variables;
  paypal?: Environment;
  btcpay?: BtcPayOptions;
}

export type Standing = Pick<Entitlement, "active" | "tier" | "paid_through">;
export type TestShop = Awaited<ReturnType<typeof startShop>>;

/** Starts a worker for this test alone, with the demo's plans and both providers connected. */
export async function startShop(t: Lifetime, options: ShopOptions = {}) {
  const bursar = await Bursar.start(t, options.variables);
  const paypal = await PayPal.start(bursar.network, bursar.clock, options.paypal ?? "live");
  const btcpay = new BtcPay(bursar.network, bursar.clock, options.btcpay);
  const shop = await openShop(bursar, paypal, btcpay);
  // Connecting asks the providers, which is no part of what a test then does.
  bursar.network.calls.length = 0;
  return { bursar, ...shop, ...questions(bursar, shop), ...shortcuts(bursar, shop) };
}

/** Each waits for background work first, so that its answer is final. */
function questions(bursar: Bursar, shop: Shop) {
  const list = async <T>(path: string, filters?: Record<string, string>) => {
    await bursar.settle();
    return bursar.master.list<T>(`${ADMIN}/${path}`, filters);
  };
  const billing = async () => {
    const dump = await bursar.db.dump();
    return BILLING_TABLES.map((table) => dump[table] ?? assert.fail(`${table} does not exist`));
  };
  return {
    events: (filters?: Record<string, string>) => list<LoggedEvent>("webhooks", filters),
    /** Oldest first: why each event is held, or else its status. */
    verdicts: async (filters?: Record<string, string>) =>
      (await list<LoggedEvent>("webhooks", filters)).map((it) => it.reason ?? it.status).reverse(),
    /** For tests of what the other jobs do, since this one asks the providers of its own accord. */
    putOffReconciliation: async () => {
      await bursar.settle();
      await bursar.db.query("UPDATE provider_connections SET scan_at = '9999-01-01T00:00:00.000Z'");
      await bursar.db.query("UPDATE subscriptions SET reconcile_at = NULL");
      await bursar.db.query("UPDATE paypal_plans SET check_at = '9999-01-01T00:00:00.000Z'");
    },
    payments: () => list<Payment>("payments"),
    billing,

    event: async (id: string) => {
      await bursar.settle();
      return bursar.master.read<EventDetail>(`${ADMIN}/webhooks/${id}`);
    },

    /** The log's id for the newest delivery, which a refusal does not tell. */
    newestEventId: async () =>
      (await list<LoggedEvent>("webhooks"))[0]?.id ?? assert.fail("the log is empty"),

    expectStanding: async (player: string, expected: Standing) => {
      await bursar.settle();
      const { active, tier, paid_through } = await shop.entitlement(player);
      assert.deepEqual({ active, tier, paid_through }, expected);
    },

    /** Checks that no player, subscription, payment or fact has been recorded. */
    expectNoBilling: async () => {
      assert.deepEqual((await billing()).flat(), []);
    },
  };
}

function shortcuts(bursar: Bursar, shop: Shop) {
  return {
    /** What an operator can do to an event. */
    act: (action: "replay" | "accept" | "dismiss", id: string, body: { reason?: string } = {}) =>
      bursar.master.post<Receipt>(`${ADMIN}/webhooks/${id}/${action}`, body),

    /** A PayPal subscription that Bursar knows to be active, with nothing paid yet. */
    activated: async (player: string, plan?: Plan) => {
      const subscription = shop.subscribe(player, plan);
      await shop.paypalHook.send(subscription.activate());
      return subscription;
    },

    /** A PayPal subscription that Bursar knows to be active and paid for one period. */
    subscribed: async (player: string, plan?: Plan) => {
      const subscription = shop.subscribe(player, plan);
      const activation = subscription.activate();
      const sale = subscription.charge();
      await shop.paypalHook.send(activation, sale.complete());
      return { subscription, sale };
    },
  };
}

export const FREE: Standing = { active: false, tier: "free", paid_through: null };

/** Noon of `day`, which is the hour at which the tests' clock starts. */
export function noon(day: string): string {
  return `${day}T12:00:00.000Z`;
}

export function paidThrough(day: string, plan = CITIZEN): Standing {
  return { active: true, tier: plan.tier, paid_through: noon(day) };
}

export function lapsedSince(day: string): Standing {
  return { ...FREE, paid_through: noon(day) };
}

/** What one payment buys while the clock has not been moved. */
export const FIRST_MONTH = paidThrough("2026-04-10");

/** Checks that a delivery or a replay got 200, and what became of it. */
export function expectOutcome(answer: Answer<Receipt>, outcome: string, reason?: string): void {
  const receipt = expectStatus(answer, 200);
  assert.deepEqual([receipt.outcome, receipt.reason], [outcome, reason ?? null], answer.text);
}

export function expectRejection(answer: Answer, cause: RegExp): void {
  assert.match(expectError(answer, 401, "delivery_rejected").message, cause);
}
