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
  overridden,
  type Overrides,
  type PlanOptions,
  type PlanRequest,
  regularPrice,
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
  private readonly account: Account;

  constructor(account: Account, unit: Order["unit"]) {
    this.account = account;
    this.unit = unit;
  }

  approve({ refusal }: { refusal?: string } = {}): PayPalEvent {
    this.refusal = refusal;
    this.status = "APPROVED";
    const kind = { resource_type: "checkout-order", resource_version: "2.0" } as const;
    return buildEvent(this.account, "CHECKOUT.ORDER.APPROVED", kind, this.toResource());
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
          seller_receivable_breakdown: capture.toResource().seller_receivable_breakdown,
          create_time: timestamp(capture.time),
        },
      ],
    };
    const links = [payerLink(this.account, "payer-action", id, `/checkoutnow?token=${id}`)];
    return { id, status, purchase_units: [{ ...unit, payments }], links };
  }
}

/** What the payer is asked to agree to, and where they go afterwards. */
export interface Approval {
  returnUrl?: string;
  cancelUrl?: string;
  /** For a subscription that is to move to this plan. */
  newPlanId?: string;
}

interface Experience {
  return_url?: string | null;
  cancel_url?: string | null;
}

export class Commerce {
  readonly products = new Set([DASHBOARD_PRODUCT]);
  readonly plans = new Map<string, PlanRequest>();
  readonly orders = new Map<string, Order>();
  /** By the id of the subscription or the order. */
  readonly approvals = new Map<string, Approval>();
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

  get routes(): Route[] {
    return this.#routes;
  }

  readonly #routes: Route[] = [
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
      const {
        plan_id,
        custom_id,
        start_time,
        plan: overrides,
      } = body as {
        plan?: Overrides;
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
      if (!price || !plan) return undefined;
      const own = overrides ? overridden(plan, overrides) : plan;
      if (!own) return refusal("INVALID_BILLING_CYCLE_SEQUENCE");
      const subscription = new Subscription(this.#account, {
        planId: plan_id,
        price: regularPrice(own) ?? price,
        player: custom_id,
        plan: own,
        overridden: overrides !== undefined,
        startTime,
      });
      this.#subscriptions.set(subscription.id, subscription);
      return created({
        ...subscription.toResource(),
        links: [this.#askToApprove(subscription.id, body)],
      });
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
      return Response.json({ plan_id, links: [this.#askToApprove(id, body, plan_id)] });
    }),
    route("POST /v2/checkout/orders", ({ body }) => {
      const {
        purchase_units: [unit],
        payment_source,
      } = body as {
        purchase_units: [Order["unit"]];
        payment_source?: { paypal?: { experience_context?: Experience } };
      };
      const order = new Order(this.#account, unit);
      this.orders.set(order.id, order);
      this.approvals.set(order.id, approvalOf(payment_source?.paypal?.experience_context));
      return Response.json(order.toResource());
    }),
    route("GET /v2/checkout/orders/*", ({ id }) => found(this.orders.get(id)?.toResource())),
    route("POST /v2/checkout/orders/*/capture", ({ id }) => this.#capture(this.orders.get(id))),
    route("GET /v2/payments/captures/*", ({ id }) =>
      found([...this.orders.values()].find((it) => it.capture?.id === id)?.capture?.toResource()),
    ),
    route("POST /v2/payments/captures/*/refund", ({ id, body }) =>
      this.#refund(
        this.payments().find((it) => it.id === id),
        (body as { amount: Amount }).amount,
      ),
    ),
    route("GET /v2/payments/refunds/*", ({ id }) => found(this.refunds.get(id))),
    route("GET /v1/payments/refund/*", ({ id }) => {
      const sale = this.#sales().find(({ reversalIds }) => reversalIds.includes(id));
      return sale && Response.json({ id, state: "completed", sale_id: sale.id });
    }),
  ];

  priceOf(planId: string): Money | undefined {
    const plan = this.plans.get(planId);
    return plan && regularPrice(plan);
  }

  #askToApprove(id: string, body: unknown, newPlanId?: string) {
    const { application_context } = body as { application_context?: Experience };
    this.approvals.set(id, { ...approvalOf(application_context), newPlanId });
    return payerLink(
      this.#account,
      "approve",
      id,
      `/webapps/billing/subscriptions?ba_token=BA-${paypalId()}`,
    );
  }

  #sales(): Sale[] {
    return [...this.#subscriptions.values()].flatMap(({ sales }) => sales);
  }

  payments(): (Sale | Capture)[] {
    return [...this.#sales(), ...[...this.orders.values()].flatMap(({ capture }) => capture ?? [])];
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

function approvalOf({ return_url, cancel_url }: Experience = {}): Approval {
  return { returnUrl: return_url ?? undefined, cancelUrl: cancel_url ?? undefined };
}

function payerLink(account: Account, rel: string, id: string, path: string) {
  const usual = link(account, rel, path);
  return { ...usual, href: account.payerPage?.(id) ?? usual.href };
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
