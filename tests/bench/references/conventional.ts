/**
 * Bursar's job for an activation and a sale, as it is usually written: in JavaScript, with
 * WebCrypto, and one query at a time. It works on Bursar's own tables. It keeps its keys in memory,
 * and leaves out what only Bursar's design needs: facts, guards, and the log of transmissions.
 */

import { X509Certificate } from "node:crypto";
import type { webcrypto } from "node:crypto";
import { crc32 } from "node:zlib";

import { aMonthAfter, type Env, lastSegment, type PayPalEvent, SALE } from "./platform.ts";

const RSA = { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" };
const CERTIFICATE_URL = /^https:\/\/api\.paypal\.com\/v1\/notifications\/certs\/[\w-]+$/;
const TOLERANCE = 5 * 60_000;

const signers = new Map<string, webcrypto.CryptoKey>();
let storageKey: webcrypto.CryptoKey | undefined;

async function signerAt(url: string): Promise<webcrypto.CryptoKey> {
  const known = signers.get(url);
  if (known) return known;
  const { publicKey } = new X509Certificate(await (await fetch(url)).text());
  const spki = publicKey.export({ type: "spki", format: "der" });
  const key = await crypto.subtle.importKey("spki", spki, RSA, false, ["verify"]);
  signers.set(url, key);
  return key;
}

async function isGenuine({ headers }: Request, body: string, webhookId: string): Promise<boolean> {
  const header = (name: string) => headers.get(`paypal-${name}`) ?? "";
  const time = header("transmission-time");
  const isOnTime = Math.abs(Date.now() - Date.parse(time)) <= TOLERANCE;
  if (!isOnTime || !CERTIFICATE_URL.test(header("cert-url"))) return false;
  return crypto.subtle.verify(
    RSA,
    await signerAt(header("cert-url")),
    Buffer.from(header("transmission-sig"), "base64"),
    Buffer.from([header("transmission-id"), time, webhookId, crc32(body)].join("|")),
  );
}

async function encrypt(text: string, env: Env): Promise<string> {
  const secret = Buffer.from(env.ENCRYPTION_KEYS, "hex");
  storageKey ??= await crypto.subtle.importKey("raw", secret, "AES-GCM", false, ["encrypt"]);
  const iv = crypto.getRandomValues(new Uint8Array(12));
  const sealed = await crypto.subtle.encrypt(
    { name: "AES-GCM", iv },
    storageKey,
    Buffer.from(text),
  );
  return `aesgcm:v1:00000000:${Buffer.concat([iv, new Uint8Array(sealed)]).toString("base64")}`;
}

class Books {
  readonly now = new Date().toISOString();
  readonly #env: Env;
  readonly #brand: number;

  constructor(env: Env, brand: number) {
    this.#env = env;
    this.#brand = brand;
  }

  /** `?1` is the brand and `?2` the time. */
  query<Row>(sql: string, ...values: (string | number | null)[]): Promise<Row | null> {
    return this.#env.DB.prepare(sql)
      .bind(this.#brand, this.now, ...values)
      .first<Row>();
  }

  async activate({ id, plan_id = "", custom_id: player = "" }: PayPalEvent["resource"]) {
    const found = await this.query<{ plan: string }>(
      "SELECT plan FROM paypal_plans WHERE brand_id = ?1 AND paypal_plan_id = ?3",
      plan_id,
    );
    if (!found) throw new Error("The plan is unknown");
    await this.query(
      "INSERT OR IGNORE INTO players (brand_id, created_at, id) VALUES (?1, ?2, ?3)",
      player,
    );
    const subscription = crypto.randomUUID();
    await this.query(
      `INSERT INTO subscriptions (brand_id, created_at, id, reference, player, plan, provider, kind, agreement)
       VALUES (?1, ?2, ?3, ?4, ?5, ?6, 'paypal', 'recurring', 'active')`,
      subscription,
      id,
      player,
      found.plan,
    );
    return { id: subscription, player };
  }

  async renew({ id, billing_agreement_id = "", amount, create_time }: PayPalEvent["resource"]) {
    const subscription = await this.query<{ id: string; player: string; price: number }>(
      `SELECT s.id, s.player, p.price FROM subscriptions s
       JOIN plans p ON p.brand_id = s.brand_id AND p.code = s.plan
       WHERE s.brand_id = ?1 AND s.reference = ?3`,
      billing_agreement_id,
    );
    if (!amount || subscription?.price !== Math.round(100 * Number(amount.total))) {
      throw new Error("The subscription is unknown, or the amount is wrong");
    }
    await this.query(
      `INSERT INTO payments
         (brand_id, paid_at, id, reference, subscription_id, player, amount, currency, provider, status, refunded)
       VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, 'paypal', 'completed', 0)`,
      crypto.randomUUID(),
      id,
      subscription.id,
      subscription.player,
      subscription.price,
      amount.currency,
    );
    await this.query(
      "UPDATE subscriptions SET paid_through = ?4, access_until = ?4 WHERE id = ?3",
      subscription.id,
      aMonthAfter(create_time),
    );
    return subscription;
  }
}

async function receive(request: Request, env: Env): Promise<Response> {
  const [connection, body] = [lastSegment(request), await request.text()];
  const found = await env.DB.prepare(
    "SELECT brand_id, account ->> 'webhook_id' AS webhook FROM provider_connections WHERE id = ?",
  )
    .bind(connection)
    .first<{ brand_id: number; webhook: string }>();
  if (!found || !(await isGenuine(request, body, found.webhook))) {
    return Response.json({ outcome: "rejected" }, { status: 401 });
  }
  const { id, event_type, resource } = JSON.parse(body) as PayPalEvent;
  const books = new Books(env, found.brand_id);
  const isNew = await books.query(
    `INSERT OR IGNORE INTO processed_webhook_events (brand_id, processed_at, connection_id, event_id)
     VALUES (?1, ?2, ?3, ?4) RETURNING 1`,
    connection,
    id,
  );
  if (!isNew) return Response.json({ outcome: "duplicate" });

  const subscription = await (event_type === SALE
    ? books.renew(resource)
    : books.activate(resource));
  await books.query(
    `INSERT INTO webhook_events (brand_id, received_at, id, connection_id, event_id, event_type,
       player, subscription_id, delivery, provider, status, attempts)
     VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, 'paypal', 'applied', '[]')`,
    crypto.randomUUID(),
    connection,
    id,
    event_type,
    subscription.player,
    subscription.id,
    await encrypt(JSON.stringify([[...request.headers], body]), env),
  );
  await books.query(
    `INSERT INTO messages (brand_id, created_at, id, subject, type)
     VALUES (?1, ?2, ?3, ?4, 'entitlement.changed')`,
    crypto.randomUUID(),
    subscription.player,
  );
  return Response.json({ outcome: "applied" });
}

export default { fetch: receive };
