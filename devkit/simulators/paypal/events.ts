/** The envelope of a PayPal event, and the pieces that its resources share. */

import type { Clock } from "../clock.ts";
import { hexId, paypalId } from "../ids.ts";
import type { Money } from "../wire.ts";

export interface PayPalEvent {
  id: string;
  event_type: string;
  resource: Record<string, unknown>;
  [field: string]: unknown;
}

/** What a resource needs to know of the account that it belongs to. */
export interface Account {
  readonly clock: Clock;
  /** The origin in links and certificate URLs, which is not the one that API calls go to. */
  readonly linkOrigin: string;
  /** Keeps a copy for the API to show. */
  record(event: PayPalEvent): void;
  /** Where the payer agrees to a subscription or an order, if there is such a page. */
  payerPage?: (id: string) => string;
}

export interface ResourceKind {
  resource_type: string;
  resource_version?: "2.0";
}

export function buildEvent(
  account: Account,
  type: string,
  kind: ResourceKind,
  resource: Record<string, unknown>,
): PayPalEvent {
  const id = `WH-${paypalId()}-${paypalId()}`;
  const path = `/v1/notifications/webhooks-events/${id}`;
  const event = {
    id,
    event_version: "1.0",
    create_time: account.clock.now().toISOString(),
    ...kind,
    event_type: type,
    summary: type.toLowerCase().replaceAll(".", " "),
    resource,
    links: [link(account, "self", path), link(account, "resend", `${path}/resend`, "POST")],
  };
  account.record(event);
  return event;
}

export function link(account: Account, rel: string, path: string, method = "GET") {
  return { href: account.linkOrigin + path, rel, method };
}

/** Money as sales and their refunds spell it. */
export function v1Amount({ amount, currency }: Money) {
  return { total: amount, currency };
}

/** Money as subscriptions, captures and disputes spell it. */
export function v2Amount({ amount, currency }: Money) {
  return { currency_code: currency, value: amount };
}

export function failure(status: number, name: string, issue: string): Response {
  return Response.json({ name, debug_id: hexId(13), details: [{ issue }] }, { status });
}
