/** The part of PayPal's REST API that the worker calls. */

import { type Clock, HOUR, SECOND } from "../clock.ts";
import { hexId, paypalId } from "../ids.ts";
import type { PayPalEvent } from "./events.ts";
import type { Subscription } from "./subscription.ts";

const TOKEN_LIFETIME = 9 * HOUR;
const SUBSCRIPTION_PATH = /^\/v1\/billing\/subscriptions\/([^/]+)(\/transactions)?$/;
const EVENT_PATH = /^\/v1\/notifications\/webhooks-events\/([^/]+)$/;

interface Webhook {
  id: string;
  url?: string;
  event_types?: { name: string }[];
}

export class RestApi {
  readonly clientId = hexId(40);
  readonly clientSecret = hexId(40);
  readonly subscriptions = new Map<string, Subscription>();
  readonly events = new Map<string, PayPalEvent>();
  /** The one that deliveries are signed for: the last that was registered. */
  webhook: Webhook = { id: paypalId() };
  readonly #clock: Clock;
  readonly #tokenExpiries = new Map<string, number>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  revokeTokens(): void {
    this.#tokenExpiries.clear();
  }

  async answer(request: Request): Promise<Response> {
    const url = new URL(request.url);
    if (request.method === "POST" && url.pathname === "/v1/oauth2/token") {
      return this.#issueToken(request);
    }
    if (!this.#hasLiveToken(request)) {
      return Response.json({ error: "invalid_token" }, { status: 401 });
    }

    if (request.method === "POST" && url.pathname === "/v1/notifications/webhooks") {
      this.webhook = { ...((await request.json()) as Omit<Webhook, "id">), id: paypalId() };
      return Response.json(this.webhook, { status: 201 });
    }
    const found = request.method === "GET" ? this.#read(url) : undefined;
    return found ?? failure(404, "RESOURCE_NOT_FOUND", "INVALID_RESOURCE_ID");
  }

  #read({ pathname, searchParams }: URL): Response | undefined {
    const event = this.events.get(EVENT_PATH.exec(pathname)?.[1] ?? "");
    if (event) return Response.json(event);

    const [, id = "", transactions] = SUBSCRIPTION_PATH.exec(pathname) ?? [];
    const subscription = this.subscriptions.get(id);
    if (!subscription) return undefined;
    return transactions
      ? listTransactions(subscription, searchParams)
      : Response.json(subscription.toResource());
  }

  async #issueToken(request: Request): Promise<Response> {
    const credentials = btoa(`${this.clientId}:${this.clientSecret}`);
    if (request.headers.get("authorization") !== `Basic ${credentials}`) {
      return Response.json({ error: "invalid_client" }, { status: 401 });
    }
    const isForm = request.headers.get("content-type")?.includes("x-www-form-urlencoded");
    const form = new URLSearchParams(await request.text());
    if (!isForm || form.get("grant_type") !== "client_credentials") {
      return Response.json({ error: "unsupported_grant_type" }, { status: 400 });
    }
    const token = `A21AA${hexId(64)}`;
    this.#tokenExpiries.set(`Bearer ${token}`, this.#clock.now().getTime() + TOKEN_LIFETIME);
    return Response.json({
      access_token: token,
      token_type: "Bearer",
      expires_in: TOKEN_LIFETIME / SECOND,
    });
  }

  #hasLiveToken(request: Request): boolean {
    const expiry = this.#tokenExpiries.get(request.headers.get("authorization") ?? "");
    return expiry !== undefined && this.#clock.now().getTime() < expiry;
  }
}

function listTransactions(subscription: Subscription, query: URLSearchParams): Response {
  const start = Date.parse(query.get("start_time") ?? "");
  const end = Date.parse(query.get("end_time") ?? "");
  if (Number.isNaN(start) || Number.isNaN(end)) {
    return failure(400, "INVALID_REQUEST", "MISSING_REQUIRED_PARAMETER");
  }
  const transactions = subscription.sales
    .filter(({ time }) => start <= time.getTime() && time.getTime() <= end)
    .map((sale) => sale.toTransaction());
  // PayPal's description makes every field of the list optional.
  return Response.json(transactions.length > 0 ? { transactions } : {});
}

function failure(status: number, name: string, issue: string): Response {
  return Response.json({ name, debug_id: hexId(13), details: [{ issue }] }, { status });
}
