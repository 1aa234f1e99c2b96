/** BTCPay's Greenfield API for one store, with the permission that each route needs. */

import { btcpayId, hexId } from "../ids.ts";
import { dispatch, type Route, route } from "../routes.ts";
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
  viewLink: string;
}

export class Greenfield {
  readonly invoices = new Map<string, Invoice>();
  readonly pullPayments: PullPayment[] = [];
  /** The id of the invoice that each pull payment refunds, which the API does not show. */
  readonly refundedInvoices = new Map<PullPayment, string>();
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
    const apiKey = request.headers.get("authorization")?.replace(/^token /, "") ?? "";
    const permissions = this.keys.get(apiKey);
    if (!permissions) return failure(401, "unauthenticated");

    const { pathname } = new URL(request.url);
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
      const { amount, currency, metadata } = body as {
        amount: string;
        currency: string;
        metadata: Record<string, unknown>;
      };
      const invoice = new Invoice(this.#store, { price: { amount, currency }, metadata });
      this.invoices.set(invoice.id, invoice);
      return Response.json(invoice.toResource());
    }),
    route("GET invoices", ({ query }) => {
      const [since, skip, take] = ["startDate", "skip", "take"].map((name) =>
        Number(query.get(name)),
      );
      const newestFirst = [...this.invoices.values()]
        .reverse()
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
    route("GET invoices/*/payment-methods", ({ id }) => {
      const methods =
        this.#store.version === "1.13"
          ? [
              { paymentMethod: "BTC-LightningNetwork" },
              { paymentMethod: "BTC", payments: [{ id }] },
            ]
          : [{ paymentMethodId: "BTC-LN" }, { paymentMethodId: "BTC-CHAIN", payments: [{ id }] }];
      return this.invoices.has(id) ? Response.json(methods) : undefined;
    }),
    route("POST invoices/*/refund", ({ id, body }) => {
      const asked = body as Record<string, string>;
      const isOld = this.#store.version === "1.13";
      if (asked[isOld ? "paymentMethod" : "payoutMethodId"] !== (isOld ? "BTC" : "BTC-CHAIN")) {
        return failure(422, "invalid-payout-method");
      }
      return this.invoices.has(id) ? Response.json(this.#makePullPayment(id, asked)) : undefined;
    }),
    route("GET pull-payments", () => Response.json(this.pullPayments)),
  ];

  /** There is no request id: every call makes another. */
  #makePullPayment(invoiceId: string, asked: Record<string, string>) {
    const { name = "", customAmount = "", customCurrency = "" } = asked;
    const id = btcpayId();
    const viewLink = `${this.#store.url}/pull-payments/${id}`;
    const pullPayment = { id, name, amount: customAmount, currency: customCurrency, viewLink };
    this.pullPayments.push(pullPayment);
    this.refundedInvoices.set(pullPayment, invoiceId);
    return pullPayment;
  }
}

function permissionFor(method: string, path: string): string {
  const rules: [RegExp, string][] = [
    [/^POST invoices\/.*\/refund$/, "cancreatenonapprovedpullpayments"],
    [/^POST invoices$/, "cancreateinvoice"],
    [/^GET invoices/, "canviewinvoices"],
    [/ webhooks/, "webhooks.canmodifywebhooks"],
    [/ pull-payments/, "canmanagepullpayments"],
    [/BTC-CHAIN\/wallet/, "canviewwallet"],
    [/onchain\/BTC\/wallet/, "canmodifystoresettings"],
  ];
  const rule = rules.find(([pattern]) => pattern.test(`${method} ${path}`));
  return `btcpay.store.${rule?.[1] ?? "canviewstoresettings"}`;
}

function failure(status: number, code: string): Response {
  return Response.json({ code, message: code.replaceAll("-", " ") }, { status });
}
