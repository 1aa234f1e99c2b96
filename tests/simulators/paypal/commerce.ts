/** The part of PayPal's REST API that sells, changes and refunds. */

import { timestamp } from "../clock.ts";
import { paypalId } from "../ids.ts";
import { type Route, route } from "../routes.ts";
import type { Money } from "../wire.ts";
import { type Account, buildEvent, failure, link, type PayPalEvent } from "./events.ts";
import { Capture, type Sale } from "./payment.ts";
import {
  type Amount,
  DASHBOARD_PRODUCT,
  dashboardPlan,
  type PlanOptions,
  type PlanRequest,
  toMoney,
} from "./plan.ts";
import { Subscription } from "./subscription.ts";

export type { PlanRequest };

export class Order {
  readonly id = paypalId();
  status: "PAYER_ACTION_REQUIRED" | "APPROVED" | "COMPLETED" = "PAYER_ACTION_REQUIRED";
  capture: Capture | undefined;
  /** The issue with which capturing is refused, until the payer approves again. */
  refusal: string | undefined;
  /** Why its capture will be pending. */
  pendingReason: string | undefined;
  readonly unit: { amount: Amount; custom_id: string };
  readonly #account: Account;

  constructor(account: Account, unit: Order["unit"]) {
    this.#account = account;
    this.unit = unit;
  }

  approve({ refusal }: { refusal?: string } = {}): PayPalEvent {
    this.refusal = refusal;
    this.status = "APPROVED";
    const kind = { resource_type: "checkout-order", resource_version: "2.0" } as const;
    return buildEvent(this.#account, "CHECKOUT.ORDER.APPROVED", kind, this.toResource());
  }

  toResource(): Record<string, unknown> {
    const { capture, id, status, unit } = this;
    const payments = capture && {
      captures: [
        {
          id: capture.id,
          status: capture.status,
          status_details: capture.statusDetails,
          amount: unit.amount,
          create_time: timestamp(capture.time),
        },
      ],
    };
    const links = [link(this.#account, "payer-action", `/checkoutnow?token=${id}`)];
    return { id, status, purchase_units: [{ ...unit, payments }], links };
  }
}

export class Commerce {
  readonly products = new Set([DASHBOARD_PRODUCT]);
  readonly plans = new Map<string, PlanRequest>();
  readonly orders = new Map<string, Order>();
  readonly refunds = new Map<string, { id: string; status: string; amount: Amount }>();
  /** The status that new refunds get. An eCheck's stays pending for days. */
  refundStatus: "COMPLETED" | "PENDING" = "COMPLETED";
  readonly #account: Account;
  readonly #subscriptions: Map<string, Subscription>;

  constructor(account: Account, subscriptions: Map<string, Subscription>) {
    this.#account = account;
    this.#subscriptions = subscriptions;
  }

  /** A plan as if it had been made in PayPal's dashboard. The default is a monthly one. */
  addPlan(id: string, price: Money, options?: PlanOptions): void {
    this.plans.set(id, dashboardPlan(price, options));
  }

  readonly routes: Route[] = [
    route("POST /v1/catalogs/products", ({ body }) => {
      const { id } = body as { id: string };
      if (this.products.has(id)) return refusal("DUPLICATE_RESOURCE_IDENTIFIER");
      this.products.add(id);
      return created(body);
    }),
    route("POST /v1/billing/plans", ({ body }) => {
      const plan = body as PlanRequest;
      if (!this.products.has(plan.product_id)) return undefined;
      const id = `P-${paypalId(24)}`;
      this.plans.set(id, plan);
      return created({ ...plan, id });
    }),
    route("GET /v1/billing/plans/*", ({ id }) => {
      const plan = this.plans.get(id);
      return found(plan && { id, status: "ACTIVE", ...plan });
    }),
    route("POST /v1/billing/subscriptions", ({ body }) => {
      const { plan_id, custom_id, start_time } = body as {
        plan_id: string;
        custom_id: string;
        start_time?: string;
      };
      const startTime = start_time === undefined ? undefined : new Date(start_time);
      if (startTime && !(startTime > this.#account.clock.now()))
        return failure(400, "INVALID_REQUEST", "INVALID_PARAMETER_VALUE");
      const plan = this.plans.get(plan_id);
      if (plan?.status === "INACTIVE") return refusal("PLAN_STATUS_INVALID");
      if (!/^[ -~]{1,127}$/.test(custom_id))
        return failure(400, "INVALID_REQUEST", "INVALID_PARAMETER_SYNTAX");
      const price = this.priceOf(plan_id);
      if (!price) return undefined;
      const subscription = new Subscription(this.#account, {
        planId: plan_id,
        price,
        player: custom_id,
        plan,
        startTime,
      });
      this.#subscriptions.set(subscription.id, subscription);
      return created({ ...subscription.toResource(), links: [this.#approval()] });
    }),
    route("POST /v1/billing/subscriptions/*/cancel", ({ id }) => {
      const subscription = this.#subscriptions.get(id);
      if (!subscription) return undefined;
      if (!["ACTIVE", "SUSPENDED"].includes(subscription.status))
        return refusal("SUBSCRIPTION_STATUS_INVALID");
      subscription.cancel();
      return new Response(null, { status: 204 });
    }),
    route("POST /v1/billing/subscriptions/*/revise", ({ id, body }) => {
      const { plan_id } = body as { plan_id: string };
      const [subscription, plan] = [this.#subscriptions.get(id), this.plans.get(plan_id)];
      if (!subscription || !plan) return undefined;
      const product = this.plans.get(subscription.planId)?.product_id ?? plan.product_id;
      if (product !== plan.product_id) return refusal("PLAN_PRODUCT_NOT_COMPATIBLE");
      // Nothing changes until the payer approves.
      return Response.json({ plan_id, links: [this.#approval()] });
    }),
    route("POST /v2/checkout/orders", ({ body }) => {
      const [unit] = (body as { purchase_units: [Order["unit"]] }).purchase_units;
      const order = new Order(this.#account, unit);
      this.orders.set(order.id, order);
      return Response.json(order.toResource());
    }),
    route("GET /v2/checkout/orders/*", ({ id }) => found(this.orders.get(id)?.toResource())),
    route("POST /v2/checkout/orders/*/capture", ({ id }) => this.#capture(this.orders.get(id))),
    route("POST /v2/payments/captures/*/refund", ({ id, body }) =>
      this.#refund(this.#payment(id), (body as { amount: Amount }).amount),
    ),
    route("GET /v2/payments/refunds/*", ({ id }) => found(this.refunds.get(id))),
    route("GET /v1/payments/refund/*", ({ id }) => {
      const sale = this.#sales().find(({ reversalIds }) => reversalIds.includes(id));
      return sale && Response.json({ id, state: "completed", sale_id: sale.id });
    }),
  ];

  priceOf(planId: string): Money | undefined {
    const price = this.plans.get(planId)?.billing_cycles.at(-1)?.pricing_scheme?.fixed_price;
    return price && toMoney(price);
  }

  #approval() {
    return link(
      this.#account,
      "approve",
      `/webapps/billing/subscriptions?ba_token=BA-${paypalId()}`,
    );
  }

  #sales(): Sale[] {
    return [...this.#subscriptions.values()].flatMap(({ sales }) => sales);
  }

  #payment(id: string): Sale | Capture | undefined {
    const captures = [...this.orders.values()].map(({ capture }) => capture);
    return [...this.#sales(), ...captures].find((payment) => payment?.id === id);
  }

  #capture(order: Order | undefined): Response | undefined {
    if (!order) return undefined;
    if (order.status === "COMPLETED") return refusal("ORDER_ALREADY_CAPTURED");
    if (order.status !== "APPROVED") return refusal("ORDER_NOT_APPROVED");
    if (order.refusal) return refusal(order.refusal);
    const { amount, custom_id } = order.unit;
    order.capture = new Capture(this.#account, {
      amount: toMoney(amount),
      custom: custom_id,
      orderId: order.id,
    });
    if (order.pendingReason) order.capture.pending(order.pendingReason);
    else order.capture.complete();
    order.status = "COMPLETED";
    return created(order.toResource());
  }

  #refund(payment: Sale | Capture | undefined, amount: Amount): Response | undefined {
    if (!payment) return undefined;
    if (payment.status === "REFUNDED") return refusal("CAPTURE_FULLY_REFUNDED");
    if (!payment.canRefund(toMoney(amount))) return refusal("REFUND_AMOUNT_EXCEEDED");
    const id = String(payment.refund(toMoney(amount)).resource.id);
    const refund = { id, status: this.refundStatus, amount };
    this.refunds.set(id, refund);
    return created(refund);
  }
}

function created(body: unknown): Response {
  return Response.json(body, { status: 201 });
}

function found(body: unknown): Response | undefined {
  return body === undefined ? undefined : Response.json(body);
}

function refusal(issue: string): Response {
  return failure(422, "UNPROCESSABLE_ENTITY", issue);
}
