/** The shop that tests and the demo share: one product, two plans, PayPal and BTCPay connected. */

import type { BtcPay } from "../simulators/btcpay/index.ts";
import type { BtcPayEvent, Invoice } from "../simulators/btcpay/invoice.ts";
import type { PayPalEvent } from "../simulators/paypal/events.ts";
import type { PayPal } from "../simulators/paypal/index.ts";
import type { Subscription } from "../simulators/paypal/subscription.ts";
import { type Delivery, type Money, usd } from "../simulators/wire.ts";
import { type Answer, type Api, expectStatus } from "./api.ts";
import type { Entitlement, Receipt } from "./types.ts";

export const ADMIN = "/api/v1/admin";

export interface Plan {
  code: string;
  product: string;
  tier: string;
  price: Money;
  period: string;
  paypal_plan_id: string;
}

export const PRODUCT = { code: "galaxy", name: "Galaxy" };

/** The body for `POST /admin/plans`: a monthly plan whose tier is named after it. */
export function monthlyPlan(code: string, price: Money): Plan {
  const paypal_plan_id = `P-${code.toUpperCase().replaceAll("_", "")}`;
  return { code, product: PRODUCT.code, tier: code, price, period: "month", paypal_plan_id };
}

export const CITIZEN = monthlyPlan("galactic_citizen", usd("5.00"));
export const OWNER = monthlyPlan("regional_owner", usd("25.00"));

interface Provider<Event> {
  connection: object;
  sign(event: Event): Delivery;
}

/** The webhook endpoint of one provider connection. */
export class Endpoint<Event> {
  readonly id: string;
  readonly path: string;
  readonly #api: Api;
  readonly #provider: Provider<Event>;

  /** `settings` replace those that the provider gives. */
  static async connect<Event>(
    callers: Callers,
    kind: string,
    provider: Provider<Event>,
    settings: object = {},
  ) {
    const body = { ...provider.connection, ...settings };
    const { id } = await callers.master.create(`${ADMIN}/providers/${kind}`, body);
    return new Endpoint(id, `/webhooks/${kind}/${id}`, callers.anonymous, provider);
  }

  private constructor(id: string, path: string, api: Api, provider: Provider<Event>) {
    this.id = id;
    this.path = path;
    this.#api = api;
    this.#provider = provider;
  }

  deliver(delivery: Delivery): Promise<Answer<Receipt>> {
    return this.#api.deliver(this.path, delivery);
  }

  /** Has the provider sign and deliver each event in turn. Each must be answered with 200. */
  async send(...events: Event[]): Promise<void> {
    for (const event of events) expectStatus(await this.deliver(this.#provider.sign(event)), 200);
  }
}

export interface Callers {
  master: Api;
  anonymous: Api;
}

export interface Shop {
  paypal: PayPal;
  btcpay: BtcPay;
  paypalHook: Endpoint<PayPalEvent>;
  btcpayHook: Endpoint<BtcPayEvent>;
  /** Starts a subscription at PayPal. Bursar hears nothing of it yet. */
  subscribe: (player: string, plan?: Plan) => Subscription;
  /** Makes an invoice at BTCPay. Bursar hears nothing of it yet. */
  invoice: (player: string, plan?: Plan) => Invoice;
  entitlement: (player: string) => Promise<Entitlement>;
}

export async function openShop(callers: Callers, paypal: PayPal, btcpay: BtcPay): Promise<Shop> {
  const { master } = callers;
  await master.create(`${ADMIN}/products`, PRODUCT);
  for (const plan of [CITIZEN, OWNER]) {
    paypal.api.commerce.addPlan(plan.paypal_plan_id, plan.price);
    await master.create(`${ADMIN}/plans`, { ...plan, grace_days: 7 });
  }
  return {
    paypal,
    btcpay,
    paypalHook: await Endpoint.connect<PayPalEvent>(callers, "paypal", paypal),
    btcpayHook: await Endpoint.connect(callers, "btcpay", btcpay),
    subscribe: (player, { paypal_plan_id, price } = CITIZEN) =>
      paypal.subscribe({ player, planId: paypal_plan_id, price }),
    invoice: (player, { code, price } = CITIZEN) =>
      btcpay.createInvoice({ price, metadata: { player, plan: code } }),
    entitlement: (player) => master.read(`/api/v1/entitlements/${encodeURIComponent(player)}`),
  };
}
