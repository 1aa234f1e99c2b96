/** The two ways to find an account's subscriptions: its list, and Transaction Search. */

import { type Clock, DAY, HOUR } from "../clock.ts";
import { type Route, route } from "../routes.ts";
import { failure } from "./events.ts";
import type { Subscription } from "./subscription.ts";

const SEARCH_LAG = 3 * HOUR;

export class Directory {
  /** Transaction Search is an option of the app. */
  canSearch = true;
  /** A window with more transactions than this must be split. */
  largestResult = 10_000;
  /** Those that another app sold, which the list is not known to show. */
  readonly unlisted = new Set<string>();
  readonly #clock: Clock;
  readonly #subscriptions: Map<string, Subscription>;

  constructor(clock: Clock, subscriptions: Map<string, Subscription>) {
    this.#clock = clock;
    this.#subscriptions = subscriptions;
  }

  get routes(): Route[] {
    return this.#routes;
  }

  readonly #routes: Route[] = [
    route("GET /v1/billing/subscriptions", ({ query }) => {
      const statuses = query.get("statuses")?.split(",") ?? ["ACTIVE"];
      const all = [...this.#subscriptions.values()].filter(
        ({ id, status }) => statuses.includes(status) && !this.unlisted.has(id),
      );
      const page = pageOf(all, query, 20);
      return page
        ? Response.json({ subscriptions: page.items.map((it) => it.toResource()) })
        : invalid();
    }),
    route("GET /v1/reporting/transactions", ({ query }) => {
      if (!this.canSearch) return failure(403, "NOT_AUTHORIZED", "PERMISSION_DENIED");
      const [start = NaN, end = NaN] = ["start_date", "end_date"].map((it) =>
        Date.parse(query.get(it) ?? ""),
      );
      if (!(end - start <= 31 * DAY)) return invalid();
      const latest = Math.min(end, this.#clock.now().getTime() - SEARCH_LAG);
      const all = [...this.#subscriptions.values()].flatMap(({ id, sales }) =>
        sales
          .filter(({ time }) => start <= time.getTime() && time.getTime() <= latest)
          .filter((sale) => sale.id === (query.get("transaction_id") ?? sale.id))
          .map((sale) => ({
            payer_info:
              query.get("fields") === "all" ? { country_code: sale.payerCountry } : undefined,
            transaction_info: {
              transaction_id: sale.id,
              transaction_event_code: "T0002",
              paypal_reference_id: id,
            },
          })),
      );
      if (all.length > this.largestResult)
        return Response.json({ name: "RESULTSET_TOO_LARGE" }, { status: 400 });
      const page = pageOf(all, query, 500);
      return page
        ? Response.json({ transaction_details: page.items, total_pages: page.total })
        : invalid();
    }),
  ];
}

function pageOf<T>(all: T[], query: URLSearchParams, largest: number) {
  const [size, page] = [Number(query.get("page_size") ?? 10), Number(query.get("page") ?? 1)];
  return size > largest
    ? undefined
    : { items: all.slice((page - 1) * size, page * size), total: Math.ceil(all.length / size) };
}

function invalid(): Response {
  return failure(400, "INVALID_REQUEST", "INVALID_PARAMETER_VALUE");
}
