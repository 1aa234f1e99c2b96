/** A BTCPay server with one store: its webhook signatures and its Greenfield API. */

import { createHmac } from "node:crypto";

import type { Clock } from "../clock.ts";
import { btcpayId } from "../ids.ts";
import type { Network } from "../network.ts";
import type { Delivery, Money } from "../wire.ts";
import { Greenfield, type Webhook } from "./greenfield.ts";
import type { BtcPayEvent, InvoiceOptions, Store, Version } from "./invoice.ts";
import { Invoice } from "./invoice.ts";
import { type Wallet, walletOn } from "./wallet.ts";

export interface BtcPayOptions {
  url?: string;
  version?: Version;
  storeId?: string;
  webhookSecret?: string;
  wallet?: Wallet;
}

export class BtcPay implements Store {
  readonly clock: Clock;
  url: string;
  readonly version: Version;
  readonly storeId: string;
  readonly api: Greenfield;
  /** A key that may do everything in the store, as one made by hand often may. */
  readonly apiKey: string;

  constructor(network: Network, clock: Clock, options: BtcPayOptions = {}) {
    this.clock = clock;
    this.url = options.url ?? "https://btcpay.example.com";
    this.version = options.version ?? "2.4";
    this.storeId = options.storeId ?? btcpayId(44);
    const secret = options.webhookSecret ?? btcpayId(28);
    this.api = new Greenfield(this, secret, options.wallet ?? walletOn("mainnet"));
    this.apiKey = this.api.issueKey();
    network.serve(this.url, (request) => this.api.answer(request));
  }

  get webhook(): Webhook {
    return this.api.webhook;
  }

  /**
   * A person approves on the authorize page, leaving out the permissions that `withhold` matches.
   * Gives the form that their browser then posts, and where to.
   */
  approve(authorizeUrl: string, withhold?: RegExp) {
    const { origin, pathname, searchParams } = new URL(authorizeUrl);
    if (origin + pathname !== `${this.url}/api-keys/authorize`) throw new Error("Not this server");
    const granted = searchParams
      .getAll("permissions")
      .filter((name) => this.version === "2.4" || !name.endsWith("canviewwallet"))
      .filter((name) => !withhold?.test(name));
    const apiKey = this.api.issueKey(granted);
    const form = new URLSearchParams({ apiKey, userId: btcpayId() });
    for (const name of granted) form.append("permissions[]", `${name}:${this.storeId}`);
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    const redirect = new URL(searchParams.get("redirect") ?? "");
    return { apiKey, redirect, form: { headers, body: Buffer.from(form.toString()) } };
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
    this.api.invoices.set(invoice.id, invoice);
    return invoice;
  }

  /** The owner refunds in BTCPay's own screen. Only 2.4 would send the event. */
  refund(invoice: Invoice, money: Money, name?: string) {
    const pullPayment = this.api.makePullPayment(invoice.id, money, name);
    return { pullPayment, event: invoice.refunded(pullPayment.id) };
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
}

/** Two-space indent and no last newline, as BTCPay writes it. */
function serialise(body: object): Buffer {
  return Buffer.from(JSON.stringify(body, null, 2));
}
