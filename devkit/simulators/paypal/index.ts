/** A PayPal merchant account: its webhook signatures, certificate host and REST API. */

import { type KeyObject, randomUUID, sign } from "node:crypto";
import { crc32 } from "node:zlib";

import { type Clock, DAY, timestamp } from "../clock.ts";
import { hexId } from "../ids.ts";
import type { Network } from "../network.ts";
import type { Delivery } from "../wire.ts";
import { type CertificateOptions, makeCertificate } from "./certificate.ts";
import type { Account, PayPalEvent } from "./events.ts";
import { Capture, type PaymentOptions, Sale } from "./payment.ts";
import { RestApi } from "./rest-api.ts";
import { Subscription, type SubscriptionOptions } from "./subscription.ts";

export type Environment = "live" | "sandbox";

export interface Signer {
  certificateUrl: string;
  privateKey: KeyObject;
}

export interface SignOptions extends Partial<Signer> {
  transmissionId?: string;
  time?: Date;
  webhookId?: string;
}

export class PayPal implements Account {
  readonly clock: Clock;
  readonly environment: Environment;
  readonly linkOrigin: string;
  readonly api: RestApi;
  payerPage?: (id: string) => string;
  /** Hears of every event, also those that calls to the API cause. */
  onEvent?: (event: PayPalEvent) => void;
  readonly #domain: string;
  private readonly certificates = new Map<string, string>();
  #signer!: Signer;

  static async start(network: Network, clock: Clock, environment: Environment): Promise<PayPal> {
    const paypal = new PayPal(network, clock, environment);
    paypal.#signer = await paypal.issueCertificate();
    return paypal;
  }

  private constructor(network: Network, clock: Clock, environment: Environment) {
    this.clock = clock;
    this.environment = environment;
    this.api = new RestApi(this);
    this.#domain = environment === "live" ? "paypal.com" : "sandbox.paypal.com";
    this.linkOrigin = `https://api.${this.#domain}`;
    network.serve(this.linkOrigin, (request) => this.#serveCertificate(request));
    network.serve(`https://api-m.${this.#domain}`, (request) => this.api.answer(request));
  }

  /** The body for `POST /api/v1/admin/providers/paypal`. */
  get connection() {
    return {
      environment: this.environment,
      client_id: this.api.clientId,
      client_secret: this.api.clientSecret,
      webhook_id: this.api.webhook.id,
    };
  }

  record(event: PayPalEvent): void {
    this.api.disputes.note(event);
    this.api.events.set(event.id, structuredClone(event));
    this.onEvent?.(event);
  }

  subscribe(options: SubscriptionOptions): Subscription {
    const known = this.api.commerce.plans.get(options.planId);
    const price = this.api.commerce.priceOf(options.planId);
    const isAsPlanned = options.trialDays === undefined && price?.amount === options.price.amount;
    const subscription = new Subscription(this, {
      plan: isAsPlanned ? known : undefined,
      ...options,
    });
    this.api.subscriptions.set(subscription.id, subscription);
    return subscription;
  }

  /** A one-off payment of the v1 API. */
  sale(options: PaymentOptions): Sale {
    return new Sale(this, options);
  }

  /** A one-off payment of the v2 API. */
  capture(options: PaymentOptions): Capture {
    return new Capture(this, options);
  }

  /** Signs an event, or raw bytes. Each call is a new transmission, as a resend is. */
  sign(event: PayPalEvent | Buffer, options: SignOptions = {}): Delivery {
    const body = Buffer.isBuffer(event) ? event : Buffer.from(JSON.stringify(event));
    const { certificateUrl, privateKey } = { ...this.#signer, ...options };
    const id = options.transmissionId ?? randomUUID();
    const time = timestamp(options.time ?? this.clock.now());
    const message = [id, time, options.webhookId ?? this.api.webhook.id, crc32(body)].join("|");
    const signature = sign("sha256", Buffer.from(message), privateKey);
    const headers = {
      "content-type": "application/json",
      "paypal-auth-algo": "SHA256withRSA",
      "paypal-auth-version": "v2",
      "paypal-cert-url": certificateUrl,
      "paypal-transmission-id": id,
      "paypal-transmission-sig": signature.toString("base64"),
      "paypal-transmission-time": time,
    };
    return { headers, body };
  }

  /** Publishes another certificate. Pass the result to `sign` to use it. */
  async issueCertificate(options: Partial<CertificateOptions> = {}): Promise<Signer> {
    const now = this.clock.now().getTime();
    const { pem, privateKey } = await makeCertificate({
      commonName: `messageverificationcerts.${this.#domain}`,
      notBefore: new Date(now - 365 * DAY),
      // PayPal's last a year, but tests move the clock further than that.
      notAfter: new Date(now + 7300 * DAY),
      ...options,
    });
    const certificateUrl = this.newCertificateUrl();
    this.publishCertificate(certificateUrl, pem);
    return { certificateUrl, privateKey };
  }

  publishCertificate(url: string, pem: string): void {
    this.certificates.set(url, pem);
  }

  /** A well-formed certificate URL at which nothing is published. */
  newCertificateUrl(): string {
    return `${this.linkOrigin}/v1/notifications/certs/CERT-${hexId(8)}-${hexId(8)}-${hexId(8)}`;
  }

  #serveCertificate(request: Request): Response {
    const pem = this.certificates.get(request.url);
    if (pem === undefined) return Response.json({ name: "INVALID_RESOURCE_ID" }, { status: 404 });
    return new Response(pem, { headers: { "content-type": "application/x-pem-file" } });
  }
}
