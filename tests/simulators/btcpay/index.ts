/** A BTCPay server with one store: its webhook signatures and its Greenfield API. */

import { createHmac } from "node:crypto";

import type { Clock } from "../clock.ts";
import { btcpayId, hexId } from "../ids.ts";
import type { Network } from "../network.ts";
import type { Delivery } from "../wire.ts";
import type { BtcPayEvent, InvoiceOptions, Store, Version } from "./invoice.ts";
import { Invoice } from "./invoice.ts";

const INVOICE_PATH = /^\/api\/v1\/stores\/([^/]+)\/invoices\/([^/]+)$/;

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
  readonly webhookSecret: string;
  readonly apiKey = hexId(40);
  readonly #webhookId = btcpayId();
  readonly #invoices = new Map<string, Invoice>();

  constructor(network: Network, clock: Clock, options: BtcPayOptions = {}) {
    this.clock = clock;
    this.url = options.url ?? "https://btcpay.example.com";
    this.version = options.version ?? "2.4";
    this.storeId = options.storeId ?? btcpayId(44);
    this.webhookSecret = options.webhookSecret ?? btcpayId(28);
    network.serve(this.url, (request) => this.#answer(request));
  }

  /** The body for `POST /api/v1/admin/providers/btcpay`. */
  get connection() {
    return {
      url: this.url,
      store_id: this.storeId,
      api_key: this.apiKey,
      webhook_secret: this.webhookSecret,
    };
  }

  createInvoice(options: InvoiceOptions): Invoice {
    const invoice = new Invoice(this, options);
    this.#invoices.set(invoice.id, invoice);
    return invoice;
  }

  /** The first delivery of an event. */
  sign(event: BtcPayEvent, secret = this.webhookSecret): Delivery {
    const deliveryId = btcpayId();
    const envelope = {
      deliveryId,
      webhookId: this.#webhookId,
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

  signBytes(body: Buffer, secret = this.webhookSecret): Delivery {
    const signature = createHmac("sha256", secret).update(body).digest("hex");
    return {
      headers: { "content-type": "application/json", "btcpay-sig": `sha256=${signature}` },
      body,
    };
  }

  #answer(request: Request): Response {
    if (request.headers.get("authorization") !== `token ${this.apiKey}`) {
      return failure(401, "unauthenticated");
    }
    const [, storeId, invoiceId] = INVOICE_PATH.exec(new URL(request.url).pathname) ?? [];
    if (request.method !== "GET" || invoiceId === undefined) return failure(404, "not-found");
    if (storeId !== this.storeId) return failure(403, "missing-permission");
    const invoice = this.#invoices.get(invoiceId);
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
