/** A BTCPay server with one store: its webhook signatures and its Greenfield API. */

import { createHmac } from "node:crypto";

import type { Clock } from "../clock.ts";
import { btcpayId, hexId } from "../ids.ts";
import type { Network } from "../network.ts";
import type { Delivery } from "../wire.ts";
import type { BtcPayEvent, InvoiceOptions, Store, Version } from "./invoice.ts";
import { Invoice } from "./invoice.ts";

const STORE_PATH = /^\/api\/v1\/stores\/([^/]+)\/(.+)$/;

interface Webhook {
  id: string;
  secret: string;
  url?: string;
}

export interface BtcPayOptions {
  url?: string;
  version?: Version;
  storeId?: string;
  webhookSecret?: string;
}

export class BtcPay implements Store {
  readonly clock: Clock;
  readonly url: string;
  readonly version: Version;
  readonly storeId: string;

  readonly apiKey = hexId(40);
  /** The one that deliveries are signed for: the last that was registered. */
  webhook: Webhook;
  readonly #invoices = new Map<string, Invoice>();

  constructor(network: Network, clock: Clock, options: BtcPayOptions = {}) {
    this.clock = clock;
    this.url = options.url ?? "https://btcpay.example.com";
    this.version = options.version ?? "2.4";
    this.storeId = options.storeId ?? btcpayId(44);
    this.webhook = { id: btcpayId(), secret: options.webhookSecret ?? btcpayId(28) };
    network.serve(this.url, (request) => this.#answer(request));
  }

  /** The body for `POST /api/v1/admin/providers/btcpay`. */
  get connection() {
    return {
      url: this.url,
      store_id: this.storeId,
      api_key: this.apiKey,
      webhook_secret: this.webhook.secret,
    };
  }

  createInvoice(options: InvoiceOptions): Invoice {
    const invoice = new Invoice(this, options);
    this.#invoices.set(invoice.id, invoice);
    return invoice;
  }

  /** The first delivery of an event. */
  sign(event: BtcPayEvent, secret = this.webhook.secret): Delivery {
    const deliveryId = btcpayId();
    const envelope = {
      deliveryId,
      webhookId: this.webhook.id,
      originalDeliveryId: deliveryId,
      isRedelivery: false,
    };
    return this.signBytes(serialise({ ...envelope, ...event }), secret);
  }

  /** A redelivery has a new id and signature, but keeps `originalDeliveryId` and `timestamp`. */
  redeliver(delivery: Delivery): Delivery {
    const original = JSON.parse(delivery.body.toString()) as BtcPayEvent;
    return this.signBytes(serialise({ ...original, deliveryId: btcpayId(), isRedelivery: true }));
  }

  signBytes(body: Buffer, secret = this.webhook.secret): Delivery {
    const signature = createHmac("sha256", secret).update(body).digest("hex");
    return {
      headers: { "content-type": "application/json", "btcpay-sig": `sha256=${signature}` },
      body,
    };
  }

  async #answer(request: Request): Promise<Response> {
    if (request.headers.get("authorization") !== `token ${this.apiKey}`) {
      return failure(401, "unauthenticated");
    }
    const [, storeId, path = ""] = STORE_PATH.exec(new URL(request.url).pathname) ?? [];
    if (storeId !== this.storeId) return failure(403, "missing-permission");

    const route = `${request.method} ${path}`;
    if (route === "POST webhooks") {
      const settings = (await request.json()) as Partial<Webhook>;
      this.webhook = { secret: btcpayId(28), ...settings, id: btcpayId() };
      return Response.json(this.webhook);
    }
    const invoice = this.#invoices.get(/^GET invoices\/([^/]+)$/.exec(route)?.[1] ?? "");
    return invoice ? Response.json(invoice.toResource()) : failure(404, "invoice-not-found");
  }
}

/** Two-space indent and no last newline, as BTCPay writes it. */
function serialise(body: object): Buffer {
  return Buffer.from(JSON.stringify(body, null, 2));
}

function failure(status: number, code: string): Response {
  return Response.json({ code, message: code.replaceAll("-", " ") }, { status });
}
