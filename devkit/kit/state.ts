/** What `GET /dev/state` gives, and the panel shows. */

import type { Money } from "../simulators/wire.ts";
import type { Pages } from "./journal.ts";
import { endingsOf } from "./payments.ts";
import type { Mode, WebhookMode, World } from "./world.ts";

export interface State extends Pages {
  now: string;
  mode: Mode;
  app_key: string;
  webhooks: WebhookMode & { waiting: number };
  /** The bodies with which to connect the simulators. */
  providers: Record<"paypal" | "btcpay", Record<string, string>>;
  /** The addresses of the simulated channels' webhooks. */
  chats: Record<"discord" | "slack", string>;
  /** As the providers have them, the newest first. */
  subscriptions: {
    id: string;
    player?: string;
    status: string;
    next_charge_at?: string;
    will_fail: boolean;
  }[];
  payments: {
    id: string;
    provider: string;
    player?: string;
    amount: Money;
    status: string;
    at: string;
    can_settle: string[];
  }[];
}

const MOST_LISTED = 200;

export function stateOf(world: World): State {
  const { paypal, stores, memory } = world;
  const { chats } = world.install;
  const { environment, client_id, client_secret } = paypal.connection;
  const { url, store_id, api_key } = stores.main.connection;
  const atPayPal = paypal.api.commerce
    .payments()
    .map(({ id, options, status, isDisputed, time }) => ({
      id,
      provider: "PayPal",
      player: options.custom,
      amount: options.amount,
      status: isDisputed ? "DISPUTED" : status,
      at: time.toISOString(),
    }));
  const atBtcPay = world.invoices().flatMap(({ invoice: { id, options, status, payments } }) =>
    payments.all.slice(0, 1).map(({ receivedDate }) => ({
      id,
      provider: "BTCPay",
      player: options.metadata.player as string | undefined,
      amount: options.price,
      status,
      at: new Date(receivedDate * 1000).toISOString(),
    })),
  );
  return {
    now: new Date(world.now).toISOString(),
    mode: world.mode,
    app_key: memory.appKey,
    webhooks: { ...memory.webhooks, waiting: memory.parcels.length },
    providers: {
      paypal: { environment, client_id, client_secret },
      btcpay: { url, store_id, api_key },
    },
    chats: { discord: chats.discord.url, slack: chats.slack.url },
    subscriptions: [...paypal.api.subscriptions.values()]
      .reverse()
      .slice(0, MOST_LISTED)
      .map(({ id, player, status, nextAttempt }) => ({
        id,
        player,
        status,
        next_charge_at:
          status === "ACTIVE" && !memory.dormant.has(id) ? nextAttempt.toISOString() : undefined,
        will_fail: memory.failing.has(id),
      })),
    payments: [...atPayPal, ...atBtcPay]
      .sort((a, b) => b.at.localeCompare(a.at))
      .slice(0, MOST_LISTED)
      .map((it) => ({ ...it, can_settle: Object.keys(endingsOf(world, it.id)) })),
    steps: memory.steps,
    emails: memory.emails,
    posts: memory.posts,
  };
}
