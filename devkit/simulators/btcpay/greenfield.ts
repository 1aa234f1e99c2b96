/** BTCPay's Greenfield API for one store, with the permission that each route needs. */

import { btcpayId, hexId } from "../ids.ts";
import { dispatch, type Route, route } from "../routes.ts";
import type { Money } from "../wire.ts";
import { Invoice, type Store } from "./invoice.ts";
import { type Wallet, walletRoutes } from "./wallet.ts";

const STORE_PATH = /^\/api\/v1\/stores\/([^/]+)\/(.+)$/;
const ALL_OF_A_STORE = "btcpay.store.canmodifystoresettings";

export interface Webhook {
  id: string;
  secret: string;
  url?: string;
}

export interface PullPayment {
  id: string;
  name: string;
  amount: string;
  currency: string;
  archived: boolean;
  /** Unix seconds. */
  startsAt: number;
  viewLink: string;
}

export class Greenfield {
  readonly invoices = new Map<string, Invoice>();
  readonly pullPayments: PullPayment[] = [];
  /** The id of the invoice that each pull payment refunds, which the API does not show. */
  readonly refundedInvoices = new Map<PullPayment, string>();
  /** The ids of the pull payments that have been claimed and paid. */
  readonly paidOut = new Set<string>();
  /** The permissions of each key that has not been revoked. */
  readonly keys = new Map<string, string[]>();
  /** The one that deliveries are signed for: the last that was registered. */
  webhook: Webhook;
  wallet: Wallet;
  readonly #store: Store;

  constructor(store: Store, webhookSecret: string, wallet: Wallet) {
    this.#store = store;
    this.webhook = { id: btcpayId(), secret: webhookSecret };
    this.wallet = wallet;
  }

  issueKey(permissions = [ALL_OF_A_STORE]): string {
    const key = hexId(40);
    this.keys.set(
      key,
      permissions.map((permission) => `${permission}:${this.#store.storeId}`),
    );
    return key;
  }

  async answer(request: Request): Promise<Response> {
    // A server can be mounted under a path.
    const pathname = new URL(request.url).pathname.replace(/^.*?(?=\/api\/v1\/)/, "");
    if (pathname.startsWith("/api/v1/pull-payments/")) {
      return (await dispatch(this.#publicRoutes, request, pathname)) ?? failure(404, "not-found");
    }
    const apiKey = request.headers.get("authorization")?.replace(/^token /, "") ?? "";
    const permissions = this.keys.get(apiKey);
    if (!permissions) return failure(401, "unauthenticated");

    if (pathname === "/api/v1/api-keys/current") {
      if (request.method === "DELETE") this.keys.delete(apiKey);
      return request.method === "DELETE"
        ? new Response()
        : Response.json({ apiKey, label: "Bursar", permissions });
    }
    const [, storeId, path = ""] = STORE_PATH.exec(pathname) ?? [];
    const needed = [permissionFor(request.method, path), ALL_OF_A_STORE];
    if (!needed.some((permission) => permissions.includes(`${permission}:${storeId ?? ""}`))) {
      return failure(403, "missing-permission");
    }
    const routes = [...this.#routes, ...walletRoutes(this.#store.version, () => this.wallet)];
    return (await dispatch(routes, request, path)) ?? failure(404, "not-found");
  }

  readonly #routes: Route[] = [
    route("POST webhooks", ({ body }) => {
      this.webhook = { secret: btcpayId(28), ...(body as Partial<Webhook>), id: btcpayId() };
      return Response.json(this.webhook);
    }),
    route("GET webhooks", () => {
      const { id, url } = this.webhook;
      return Response.json(url ? [{ id, url, enabled: true }] : []);
    }),
    route("PUT webhooks/*", ({ id, body }) => {
      if (id !== this.webhook.id) return undefined;
      this.webhook = { ...this.webhook, ...(body as Partial<Webhook>) };
      return Response.json({ ...this.webhook, secret: undefined });
    }),
    route("POST invoices", ({ body }) => {
      const { amount, currency, metadata, checkout } = body as {
        checkout?: { redirectURL?: string };
        amount: string;
        currency: string;
        metadata: Record<string, unknown>;
      };
      const invoice = new Invoice(this.#store, {
        price: { amount, currency },
        metadata,
        redirectUrl: checkout?.redirectURL,
      });
      this.invoices.set(invoice.id, invoice);
      return Response.json(invoice.toResource());
    }),
    route("GET invoices", ({ query }) => {
      const [since, skip, take] = ["startDate", "skip", "take"].map((name) =>
        Number(query.get(name)),
      );
      const newestFirst = [...this.invoices.values()]
        .reverse()
        .filter(isListedFor(query))
        .map((invoice) => invoice.toResource());
      return Response.json(
        newestFirst
          .filter(({ createdTime }) => createdTime >= (since ?? 0))
          .slice(skip)
          .slice(0, take),
      );
    }),
    route("GET invoices/*", ({ id }) => {
      const invoice = this.invoices.get(id);
      return invoice && Response.json(invoice.toResource());
    }),
    route("GET invoices/*/payment-methods", ({ id, query }) => {
      const onlyAccounted = query.get("onlyAccountedPayments") !== "false";
      const methods = this.invoices.get(id)?.payments.toMethods(onlyAccounted);
      return methods && Response.json(methods);
    }),
    route("POST invoices/*/refund", ({ id, body }) => {
      const asked = body as Record<string, string>;
      const isOld = this.#store.version === "1.13";
      const known = isOld ? ["BTC", "BTC-LightningNetwork"] : ["BTC-CHAIN", "BTC-LN"];
      if (!known.includes(asked[isOld ? "paymentMethod" : "payoutMethodId"] ?? "")) {
        return failure(422, "invalid-payout-method");
      }
      if (!this.invoices.has(id)) return undefined;
      const { name, customAmount: amount = "", customCurrency: currency = "" } = asked;
      return Response.json(this.makePullPayment(id, { amount, currency }, name));
    }),
    route("GET pull-payments", ({ query }) =>
      Response.json(this.pullPayments.filter(isListedFor(query)).reverse()),
    ),
  ];

  /** Anyone who has a pull payment's id may read it. */
  readonly #publicRoutes: Route[] = [
    route("GET /api/v1/pull-payments/*", ({ id }) => {
      const pullPayment = this.pullPayments.find((it) => it.id === id);
      return pullPayment && Response.json(pullPayment);
    }),
    route("GET /api/v1/pull-payments/*/payouts", ({ id }) =>
      Response.json(this.paidOut.has(id) ? [{ pullPaymentId: id, state: "Completed" }] : []),
    ),
  ];

  /** There is no request id: every call makes another. */
  makePullPayment(invoiceId: string, money: Money, name = `Refund ${invoiceId}`): PullPayment {
    const id = btcpayId();
    const viewLink = `${this.#store.url}/pull-payments/${id}`;
    const startsAt = Math.floor(this.#store.clock.now().getTime() / 1000);
    const pullPayment = { id, name, ...money, archived: false, startsAt, viewLink };
    this.pullPayments.push(pullPayment);
    this.refundedInvoices.set(pullPayment, invoiceId);
    return pullPayment;
  }
}

function isListedFor(query: URLSearchParams) {
  return ({ archived }: { archived: boolean }) =>
    !archived || query.get("includeArchived") === "true";
}

function permissionFor(method: string, path: string): string {
  const rules: [RegExp, string][] = [
    [/^POST invoices\/.*\/refund$/, "cancreatenonapprovedpullpayments"],
    [/^POST invoices$/, "cancreateinvoice"],
    [/^GET invoices/, "canviewinvoices"],
    [/ webhooks/, "webhooks.canmodifywebhooks"],
    // It includes `canviewpullpayments`.
    [/^GET pull-payments$/, "cancreatenonapprovedpullpayments"],
    [/BTC-CHAIN\/wallet/, "canviewwallet"],
    [/onchain\/BTC\/wallet/, "canmodifystoresettings"],
  ];
  const rule = rules.find(([pattern]) => pattern.test(`${method} ${path}`));
  return `btcpay.store.${rule?.[1] ?? "canviewstoresettings"}`;
}

function failure(status: number, code: string): Response {
  return Response.json({ code, message: code.replaceAll("-", " ") }, { status });
}
