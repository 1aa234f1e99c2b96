/** As much of a browser as signing in takes: cookies, redirects and one form, over plain HTTP. */

import assert from "node:assert/strict";
import { createHash, randomBytes } from "node:crypto";

import type { Account } from "../simulators/openid/accounts.ts";
import { type Answer, Api, expectStatus } from "./api.ts";

export const AUTH = "/api/v1/auth";

/** Where Bursar is, and a client for it without credentials. */
export interface Site {
  url: string;
  anonymous: Api;
}

/** A provider whose sign-in page takes a form with the `subject` of an account. */
export interface SignInProvider {
  name: string;
  register(account: Account): void;
  answer(request: Request): Promise<Response>;
}

export interface Tokens {
  access_token: string;
  refresh_token: string;
  expires_in: number;
  session_expires_at: string;
}

export class CookieJar {
  readonly #cookies = new Map<string, { value: string; path: string }>();

  keep(headers: Headers): void {
    for (const line of headers.getSetCookie()) {
      const [, name = "", value = ""] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
      if (value === "") this.#cookies.delete(name);
      else this.#cookies.set(name, { value, path: /; path=([^;]+)/i.exec(line)?.[1] ?? "/" });
    }
  }

  headerFor(path: string): string {
    const sent = [...this.#cookies].filter(([, cookie]) => path.startsWith(cookie.path));
    return sent.map(([name, { value }]) => `${name}=${value}`).join("; ");
  }

  /** Finds a cookie whether or not its name has a prefix such as `__Host-`. */
  value(name: string): string | undefined {
    return [...this.#cookies].find(([fullName]) => fullName.endsWith(name))?.[1].value;
  }
}

export class Browser {
  readonly cookies = new CookieJar();
  /** Sends the cookies and nothing else, as a request that another site caused would. */
  readonly navigation: Api;
  /** Also sends the CSRF token, as the console does. */
  readonly api: Api;
  readonly #provider: SignInProvider;

  constructor(site: Site, provider: SignInProvider) {
    this.#provider = provider;
    const client = (extra: () => Record<string, string>) =>
      new Api(async (path, request) => {
        const headers = { cookie: this.cookies.headerFor(path), ...extra(), ...request?.headers };
        const answer = await site.anonymous.send(path, { ...request, headers });
        this.cookies.keep(answer.headers);
        return new Response(answer.text || null, answer);
      });
    this.navigation = client(() => ({}));
    this.api = client(() => ({ "x-csrf-token": this.cookies.value("bursar_csrf") ?? "" }));
  }

  /** Starts a sign-in, and gives the provider's address that Bursar redirects to. */
  async start(query: Record<string, string> = {}): Promise<URL> {
    const search = new URLSearchParams(query).toString();
    return redirectOf(await this.navigation.get(`${AUTH}/login/${this.#provider.name}?${search}`));
  }

  /** Signs in at the provider, or cancels, and gives the callback without visiting it. */
  async authorize(start: URL, account: Account | "cancel"): Promise<URL> {
    // Bursar first moves a sign-in to its public host, if it was reached on another.
    if (start.searchParams.has("moved")) start = redirectOf(await this.visit(start));
    if (account !== "cancel") this.#provider.register(account);
    const form = new URLSearchParams(account === "cancel" ? {} : { subject: account.subject });
    const cookies = new CookieJar();
    let url = start;
    while (url.origin === start.origin) {
      const headers = { cookie: cookies.headerFor(url.pathname) };
      let response = await this.#provider.answer(new Request(url, { headers }));
      if (response.ok) {
        await response.body?.cancel();
        const submission = new Request(url, { method: "POST", headers, body: form });
        response = await this.#provider.answer(submission);
      }
      cookies.keep(response.headers);
      const page = await response.text();
      url = new URL(response.headers.get("location") ?? assert.fail(page), url);
    }
    return url;
  }

  visit(url: URL): Promise<Answer> {
    return this.navigation.get(url.pathname + url.search);
  }

  /** The whole trip. It gives the callback's answer, whatever that is. */
  async trySignIn(account: Account, query?: Record<string, string>): Promise<Answer> {
    return this.visit(await this.authorize(await this.start(query), account));
  }

  async signIn(account: Account, query?: Record<string, string>): Promise<this> {
    redirectOf(await this.trySignIn(account, query));
    return this;
  }
}

export function redirectOf(answer: Answer): URL {
  const location = answer.headers.get("location") ?? assert.fail(`No redirect: ${answer.text}`);
  return new URL(location, "https://this-site.invalid");
}

/** What a desktop app makes up for one sign-in. Nothing listens at its address. */
export function desktopRequest() {
  const code_verifier = randomBytes(32).toString("base64url");
  const query = {
    redirect_uri: "http://127.0.0.1:49152/signed-in",
    code_challenge: createHash("sha256").update(code_verifier).digest("base64url"),
    code_challenge_method: "S256",
    state: randomBytes(8).toString("hex"),
  };
  return { query, proof: { code_verifier, redirect_uri: query.redirect_uri } };
}

/** Signs in as the desktop app does, and gives the bearer tokens. */
export async function signInForTokens(site: Site, provider: SignInProvider, account: Account) {
  const { query, proof } = desktopRequest();
  const back = redirectOf(await new Browser(site, provider).trySignIn(account, query));
  const code = back.searchParams.get("code") ?? assert.fail(back.search);
  return expectStatus(await site.anonymous.post<Tokens>(`${AUTH}/token`, { code, ...proof }), 200);
}
