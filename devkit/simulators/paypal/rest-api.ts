/** PayPal's REST API: signing in, request ids, and what can be read. */

import { HOUR, SECOND } from "../clock.ts";
import { hexId, paypalId } from "../ids.ts";
import { dispatch, type Route, route } from "../routes.ts";
import { Commerce } from "./commerce.ts";
import { Directory } from "./directory.ts";
import { Disputes } from "./disputes.ts";
import { type Account, failure, link, type PayPalEvent } from "./events.ts";
import type { Subscription } from "./subscription.ts";

const TOKEN_LIFETIME = 9 * HOUR;
const EVENTS_PATH = "/v1/notifications/webhooks-events";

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
  readonly commerce: Commerce;
  readonly directory: Directory;
  readonly disputes: Disputes;
  /** The one that deliveries are signed for: the last that was registered. */
  webhook: Webhook = { id: paypalId() };
  /** The most that a page of any list holds, whatever is asked for. */
  pageSize = 100;
  readonly #account: Account;
  readonly #tokenExpiries = new Map<string, number>();
  private readonly answersByRequestId = new Map<string, { status: number; body: string }>();

  constructor(account: Account) {
    this.#account = account;
    this.commerce = new Commerce(account, this.subscriptions);
    this.directory = new Directory(account.clock, this.subscriptions);
    this.disputes = new Disputes(account, () => this.commerce.payments());
  }

  revokeTokens(): void {
    this.#tokenExpiries.clear();
  }

  async answer(request: Request): Promise<Response> {
    if (request.method === "POST" && new URL(request.url).pathname === "/v1/oauth2/token") {
      return this.#issueToken(request);
    }
    if (!this.#hasLiveToken(request)) {
      return Response.json({ error: "invalid_token" }, { status: 401 });
    }
    // Its calls take no request id.
    const aboutADispute = await this.disputes.answer(request);
    if (aboutADispute) return aboutADispute;

    const requestId = request.headers.get("paypal-request-id") ?? "";
    const earlier = this.answersByRequestId.get(requestId);
    if (earlier)
      return new Response(earlier.body || null, {
        status: earlier.status,
        headers: { "content-type": "application/json" },
      });

    const answer = await dispatch(
      [...this.#routes, ...this.commerce.routes, ...this.directory.routes],
      request,
    );
    if (requestId !== "" && answer?.ok) {
      this.answersByRequestId.set(requestId, {
        status: answer.status,
        body: await answer.clone().text(),
      });
    }
    return answer ?? failure(404, "RESOURCE_NOT_FOUND", "INVALID_RESOURCE_ID");
  }

  readonly #routes: Route[] = [
    route("POST /v1/notifications/webhooks", ({ body }) => {
      this.webhook = { ...(body as Omit<Webhook, "id">), id: paypalId() };
      return Response.json(this.webhook, { status: 201 });
    }),
    route(`GET ${EVENTS_PATH}`, ({ query }) => {
      const newestFirst = [...this.events.values()].reverse();
      const dated = newestFirst.map(
        (event) => [Date.parse(String(event.create_time)), event] as const,
      );
      return this.#page(EVENTS_PATH, "events", dated, query);
    }),
    route(`GET ${EVENTS_PATH}/*`, ({ id }) => {
      const event = this.events.get(id);
      return event && Response.json(event);
    }),
    route("GET /v1/billing/subscriptions/*", ({ id, query }) => {
      const subscription = this.subscriptions.get(id);
      const plan = query.get("fields") === "plan" ? subscription?.plan : undefined;
      return subscription && Response.json({ ...subscription.toResource(), plan });
    }),
    route("GET /v1/billing/subscriptions/*/transactions", ({ id, query }) => {
      const dated = this.subscriptions
        .get(id)
        ?.sales.map((sale) => [sale.time.getTime(), sale.toTransaction()] as const);
      return (
        dated &&
        this.#page(`/v1/billing/subscriptions/${id}/transactions`, "transactions", dated, query)
      );
    }),
  ];

  #page(path: string, field: string, dated: (readonly [number, object])[], query: URLSearchParams) {
    const start = Date.parse(query.get("start_time") ?? "");
    const end = Date.parse(query.get("end_time") ?? "");
    if (Number.isNaN(start) || Number.isNaN(end)) {
      return failure(400, "INVALID_REQUEST", "MISSING_REQUIRED_PARAMETER");
    }
    const all = dated.filter(([time]) => start <= time && time <= end).map(([, item]) => item);
    const from = Number(query.get("start_index"));
    const next = new URLSearchParams(query);
    next.set("start_index", String(from + this.pageSize));
    const hasMore = all.length > from + this.pageSize;
    // PayPal's description makes every field of a list optional.
    return Response.json({
      [field]: all.length > 0 ? all.slice(from, from + this.pageSize) : undefined,
      links: hasMore ? [link(this.#account, "next", `${path}?${next.toString()}`)] : undefined,
    });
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
    this.#tokenExpiries.set(
      `Bearer ${token}`,
      this.#account.clock.now().getTime() + TOKEN_LIFETIME,
    );
    return Response.json({
      access_token: token,
      token_type: "Bearer",
      expires_in: TOKEN_LIFETIME / SECOND,
    });
  }

  #hasLiveToken(request: Request): boolean {
    const expiry = this.#tokenExpiries.get(request.headers.get("authorization") ?? "");
    return expiry !== undefined && this.#account.clock.now().getTime() < expiry;
  }
}
