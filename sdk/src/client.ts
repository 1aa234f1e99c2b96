import createClient, { type Client } from "openapi-fetch";

import { BursarError, BursarUnavailableError } from "./errors.ts";
import { retrying, type RetryOptions, type Send } from "./retry.ts";
import type {
  Checkout,
  Entitlement,
  paths,
  Payment,
  Plan,
  Schemas,
  Subscription,
} from "./types.ts";

export interface BursarOptions extends RetryOptions {
  /** An API key with the role `app`. */
  key: string;
  /** Where Bursar is. With a `binding` it can be left out. */
  url?: string;
  /** A service binding, or anything else with a `fetch`. */
  binding?: { fetch: Send };
}

export interface ChangeOptions {
  /** Give your own if you may send the same change again later. The default is one for this call. */
  idempotencyKey?: string;
}

const MOST_AT_ONCE = 500;

export class Bursar {
  /** Every route of the role `app`, typed and retried. Use it with `unwrap` and `pages`. */
  readonly api: Client<paths>;

  constructor({ key, url, binding, ...retries }: BursarOptions) {
    if (!key) throw new TypeError("Bursar needs a key.");
    if (!url && !binding) throw new TypeError("Bursar needs a url or a binding.");
    this.api = createClient<paths>({
      baseUrl: url ?? "https://bursar.invalid",
      headers: { authorization: `Bearer ${key}` },
      fetch: retrying((request) => (binding ? binding.fetch(request) : fetch(request)), retries),
    });
  }

  async entitlement(player: string): Promise<Entitlement> {
    // Not by its path, where an id such as `..` would be read as something else.
    const [entitlement] = await this.entitlements([player]);
    if (!entitlement) throw new BursarUnavailableError("The answer has no entitlement.");
    return entitlement;
  }

  /** Any number of them, in the same order. */
  async entitlements(players: readonly string[]): Promise<Entitlement[]> {
    const all: Entitlement[] = [];
    for (let start = 0; start < players.length; start += MOST_AT_ONCE) {
      const body = { players: players.slice(start, start + MOST_AT_ONCE) };
      all.push(...(await unwrap(this.api.POST("/api/v1/entitlement-batches", { body }))).items);
    }
    return all;
  }

  /** One page of those that have changed since `cursor`. */
  entitlementChanges(cursor?: string): Promise<Schemas["EntitlementChanges"]> {
    return unwrap(
      this.api.GET("/api/v1/entitlements", { params: { query: { cursor, limit: MOST_AT_ONCE } } }),
    );
  }

  entitlementToken(player: string): Promise<Schemas["EntitlementToken"]> {
    return unwrap(
      this.api.GET("/api/v1/entitlements/{player}/token", { params: { path: { player } } }),
    );
  }

  /** Those that are on sale, in their order. */
  plans(): AsyncGenerator<Plan> {
    return pages((cursor) =>
      this.api.GET("/api/v1/public/plans", { params: { query: { cursor } } }),
    );
  }

  /** Every code that cannot be used gives the same `BursarError`, with `code` among its `fields`. */
  redeem(player: string, code: string, options?: ChangeOptions): Promise<Schemas["Redemption"]> {
    return unwrap(
      this.api.POST("/api/v1/players/{player}/redemptions", {
        params: { path: { player } },
        body: { code },
        headers: headersOf(options),
      }),
    );
  }

  /** What a checkout would ask now, with a coupon or any sale. */
  quote(body: Schemas["QuoteRequest"]): Promise<Schemas["CheckoutQuote"]> {
    return unwrap(this.api.POST("/api/v1/quotes", { body }));
  }

  /** Send the player to its `url`. */
  createCheckout(body: Schemas["NewCheckout"], options?: ChangeOptions): Promise<Checkout> {
    return unwrap(this.api.POST("/api/v1/checkouts", { body, headers: headersOf(options) }));
  }

  /** Has Bursar ask the provider, without waiting for its webhook. */
  checkCheckout(checkout: string): Promise<Checkout> {
    return unwrap(
      this.api.POST("/api/v1/checkouts/{checkout}/check", { params: { path: { checkout } } }),
    );
  }

  /** The newest first. */
  checkouts(player: string): AsyncGenerator<Checkout> {
    return pages((cursor) =>
      this.api.GET("/api/v1/checkouts", { params: { query: { player, cursor } } }),
    );
  }

  /** The newest first. */
  payments(player: string): AsyncGenerator<Payment> {
    return pages((cursor) =>
      this.api.GET("/api/v1/admin/payments", { params: { query: { player, cursor } } }),
    );
  }

  /** A link to the payer's page. Send the player there at once: it works one time, for ten minutes. */
  createPortalSession(
    body: Schemas["NewPortalSession"],
    options?: ChangeOptions,
  ): Promise<Schemas["PortalSession"]> {
    return unwrap(this.api.POST("/api/v1/portal-sessions", { body, headers: headersOf(options) }));
  }

  /** What a player has, what they are charged next, and what they can buy. */
  billing(player: string): Promise<Schemas["PlayerBilling"]> {
    return unwrap(
      this.api.GET("/api/v1/players/{player}/billing", { params: { path: { player } } }),
    );
  }

  /** What an upgrade or a downgrade would charge, and when. */
  quoteSwitch(
    player: string,
    subscription: string,
    body: Schemas["SwitchRequest"],
  ): Promise<Schemas["SwitchQuote"]> {
    return unwrap(
      this.api.POST("/api/v1/players/{player}/subscriptions/{subscription}/switch-quote", {
        params: { path: { player, subscription } },
        body,
      }),
    );
  }

  /** Send the player to its `url`, if it has one. */
  switchPlan(
    player: string,
    subscription: string,
    body: Schemas["SwitchRequest"],
    options?: ChangeOptions,
  ): Promise<Schemas["SwitchStarted"]> {
    return unwrap(
      this.api.POST("/api/v1/players/{player}/subscriptions/{subscription}/switch", {
        params: { path: { player, subscription } },
        body,
        headers: headersOf(options),
      }),
    );
  }

  /** What was paid for lasts. */
  cancelSubscription(
    player: string,
    subscription: string,
    options?: ChangeOptions,
  ): Promise<Subscription> {
    return unwrap(
      this.api.POST("/api/v1/players/{player}/subscriptions/{subscription}/cancel", {
        params: { path: { player, subscription } },
        headers: headersOf(options),
      }),
    );
  }
}

function headersOf({ idempotencyKey }: ChangeOptions = {}): Record<string, string> {
  return idempotencyKey === undefined ? {} : { "idempotency-key": idempotencyKey };
}

type Call<T> = Promise<{ data?: T; error?: unknown; response: Response }>;

/** The answer of a call on `api`, or else a `BursarError`. */
export async function unwrap<T>(call: Call<T>): Promise<T> {
  const { data, error, response } = await call.catch((cause: unknown) => {
    throw cause instanceof SyntaxError ? notBursar("with a page that is not JSON") : cause;
  });
  if (response.ok && data !== undefined) return data;
  const detail = (error as Partial<Schemas["ErrorBody"]> | undefined)?.error;
  throw detail?.code
    ? new BursarError(response.status, detail)
    : notBursar(String(response.status));
}

function notBursar(answer: string): Error {
  return new BursarUnavailableError(
    `Something other than Bursar answered ${answer}. Check the url.`,
  );
}

/** Every item of a list. A page is fetched only when it is reached. */
export async function* pages<T>(
  read: (cursor?: string) => Call<{ items: T[]; next_cursor: string | null }>,
): AsyncGenerator<T> {
  let cursor: string | undefined;
  do {
    const page = await unwrap(read(cursor));
    yield* page.items;
    cursor = page.next_cursor ?? undefined;
  } while (cursor !== undefined);
}
