/** A real OpenID provider, the package `oidc-provider`, on loopback and without passwords. */

import { generateKeyPair, type KeyObject, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";

import Provider from "oidc-provider";

import { type Clock, SECOND } from "../clock.ts";
import type { Network } from "../network.ts";
import { type Account, signInPage } from "./accounts.ts";
import { inMemory } from "./storage.ts";

const HOUR_IN_SECONDS = 3600;

/** The secret has characters that HTTP Basic authentication must encode. */
export const CLIENT = { id: "bursar", secret: `${randomUUID()}+/:%` };

/** Bursar's settings for one provider. SIGN_IN_PROVIDERS must also name it. */
export function providerSettings(name: string, issuer?: string) {
  const prefix = `SIGN_IN_${name.toUpperCase()}`;
  return {
    [`${prefix}_ISSUER`]: issuer,
    [`${prefix}_CLIENT_ID`]: CLIENT.id,
    [`${prefix}_CLIENT_SECRET`]: CLIENT.secret,
  };
}

export interface OpenIdOptions {
  /** Its name in Bursar's settings and routes. */
  name: string;
  /** Where Bursar is. */
  bursarUrl: string;
  /** The default is its loopback address, which a real browser can reach. */
  issuer?: string;
  /** The default is any that is free. */
  port?: number;
}

export interface SigningKey {
  id: string;
  privateKey: KeyObject;
}

export async function newSigningKey(): Promise<SigningKey> {
  const { privateKey } = await promisify(generateKeyPair)("rsa", { modulusLength: 2048 });
  return { id: randomUUID(), privateKey };
}

/** Making a key takes long, so the providers of one process begin with the same one. */
let firstKey: Promise<SigningKey> | undefined;

export class OpenIdProvider {
  readonly #accounts = new Map<string, Account>();
  readonly #server = createServer((request, response) => {
    this.#handle(request, response).catch((error: unknown) =>
      response.writeHead(400, { "content-type": "text/plain" }).end(String(error)),
    );
  });
  readonly #clock: Clock;
  readonly #options: OpenIdOptions;
  #key: SigningKey;
  #provider: Provider | undefined;

  static async start(network: Network, clock: Clock, options: OpenIdOptions) {
    const provider = new OpenIdProvider(clock, options, await (firstKey ??= newSigningKey()));
    await once(provider.#server.listen(options.port ?? 0, "127.0.0.1").unref(), "listening");
    network.serve(provider.issuer, (request) => provider.answer(request));
    return provider;
  }

  private constructor(clock: Clock, options: OpenIdOptions, key: SigningKey) {
    this.#clock = clock;
    this.#options = options;
    this.#key = key;
  }

  get name(): string {
    return this.#options.name;
  }

  get issuer(): string {
    return this.#options.issuer ?? this.#loopbackUrl;
  }

  get key(): SigningKey {
    return this.#key;
  }

  /** Adds an account, or replaces the one with the same subject. */
  register(account: Account): void {
    this.#accounts.set(account.subject, account);
  }

  /** Drops the signing key for a new one. */
  async rotateKey(): Promise<void> {
    this.#key = await newSigningKey();
    this.#provider = undefined;
  }

  /** Passes a request for the issuer's address to the loopback server, as a proxy would. */
  async answer(request: Request): Promise<Response> {
    const { protocol, host, pathname, search } = new URL(request.url);
    const headers = new Headers({
      "x-forwarded-proto": protocol.slice(0, -1),
      "x-forwarded-host": host,
    });
    for (const name of ["accept", "authorization", "content-type", "cookie"]) {
      const value = request.headers.get(name);
      if (value !== null) headers.set(name, value);
    }
    const body = request.method === "POST" ? await request.text() : undefined;
    const url = this.#loopbackUrl + pathname + search;
    return fetch(url, { method: request.method, headers, body, redirect: "manual" });
  }

  async stop(): Promise<void> {
    this.#server.close().closeAllConnections();
    await once(this.#server, "close");
  }

  get #loopbackUrl(): string {
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  async #handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const provider = (this.#provider ??= this.#configure());
    // It remembers nobody, so that each sign-in can be as someone else.
    request.headers.cookie = request.headers.cookie?.replace(/\b_session[^;]*;?/g, "");
    if (!request.url?.startsWith("/interaction/")) return provider.callback()(request, response);

    const { params } = await provider.interactionDetails(request, response);
    if (request.method === "GET") {
      response.writeHead(200, { "content-type": "text/html; charset=utf-8" });
      response.end(signInPage(this.#accounts.values()));
      return;
    }
    const accountId = new URLSearchParams(await text(request)).get("subject");
    if (accountId === null) {
      return provider.interactionFinished(request, response, { error: "access_denied" });
    }
    const grant = new provider.Grant({ accountId, clientId: CLIENT.id });
    grant.addOIDCScope(String(params.scope));
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    return provider.interactionFinished(request, response, result);
  }

  #configure(): Provider {
    const { id, privateKey } = this.#key;
    const provider = new Provider(this.issuer, {
      adapter: inMemory,
      clients: [
        {
          client_id: CLIENT.id,
          client_secret: CLIENT.secret,
          redirect_uris: [`${this.#options.bursarUrl}/api/v1/auth/callback/${this.name}`],
        },
      ],
      jwks: { keys: [{ ...privateKey.export({ format: "jwk" }), kid: id, use: "sig" }] },
      cookies: { keys: [randomUUID()] },
      pkce: { required: () => true },
      claims: { email: ["email", "email_verified"], profile: ["name"] },
      // As Google does, it puts the address in the ID token.
      conformIdTokenClaims: false,
      features: { devInteractions: { enabled: false }, rpInitiatedLogout: { enabled: false } },
      ttl: {
        AccessToken: HOUR_IN_SECONDS,
        Grant: HOUR_IN_SECONDS,
        Interaction: HOUR_IN_SECONDS,
        Session: HOUR_IN_SECONDS,
        // The package reads the real clock, and a test may have moved Bursar's past it.
        IdToken: () =>
          HOUR_IN_SECONDS +
          Math.max(0, Math.ceil((this.#clock.now().getTime() - Date.now()) / SECOND)),
      },
      // The package's own page loads a font from the web.
      renderError: (context, error) => {
        context.body = error;
      },
      findAccount: (_, sub) => {
        const found = this.#accounts.get(sub);
        if (!found) return undefined;
        const { email, emailVerified = true, name } = found;
        const claims = { sub, email, email_verified: emailVerified, name };
        return { accountId: sub, claims: () => claims };
      },
    });
    provider.proxy = true;
    return provider;
  }
}
