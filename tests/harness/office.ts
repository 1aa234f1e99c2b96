/** Where tests of sign-in, access and the audit log begin: a worker with an OpenID provider. */

import assert from "node:assert/strict";
import type { TestContext } from "node:test";

import { type Account, account } from "../simulators/openid/accounts.ts";
import { OpenIdProvider, providerSettings } from "../simulators/openid/index.ts";
import { type Api, expectStatus } from "./api.ts";
import { AUTH, Browser, signInForTokens, type Tokens } from "./browser.ts";
import { Bursar } from "./bursar.ts";
import { ORIGIN, type Variables } from "./runtime.ts";
import { ADMIN } from "./shop.ts";
import type { AuditEntry } from "./types.ts";

export const ISSUER = "https://id.example.com";
export const FIRST_OPERATOR = account("owner@example.com");

/** The clock stands still, so a test's requests all fall in one minute. */
export const SIGN_IN_SETTINGS: Variables = {
  ...providerSettings("staff", ISSUER),
  SIGN_IN_PROVIDERS: "staff",
  FIRST_OPERATOR: FIRST_OPERATOR.email,
  SIGN_INS_PER_MINUTE: "10000",
  FAILED_CREDENTIALS_PER_MINUTE: "10000",
};

export interface Me {
  id: string;
  email: string | null;
  issuer: string | null;
  subject: string | null;
  level: string | null;
  scopes: string[];
  is_admin: boolean;
  session: { id: string; kind: string; expires_at: string };
}

export interface Operator {
  id: string;
  email: string;
  level: string;
  enabled: boolean;
  allowlisted: boolean;
  grants: { scope: string; granted_by: string; granted_at: string }[];
}

export interface Entry extends AuditEntry {
  actor: { type: string; id: string; name: string | null; level: string | null };
  scope: string | null;
}

export interface Key {
  id: string;
  token: string;
  prefix: string;
}

/** Someone who has signed in as the desktop app does. */
export interface Person {
  id: string;
  account: Account;
  session: string;
  tokens: Tokens;
  /** Calls with their access token, for the default brand. */
  api: Api;
}

export class Office {
  readonly url = ORIGIN;
  readonly bursar: Bursar;
  readonly openId: OpenIdProvider;
  readonly anonymous: Api;
  readonly master: Api;
  #accounts = 0;

  static async start(t: TestContext, variables: Variables = {}): Promise<Office> {
    const bursar = await Bursar.start(t, { ...SIGN_IN_SETTINGS, ...variables });
    const options = { name: "staff", issuer: ISSUER, bursarUrl: ORIGIN };
    const openId = await OpenIdProvider.start(bursar.network, bursar.clock, options);
    t.after(() => openId.stop());
    return new Office(bursar, openId);
  }

  private constructor(bursar: Bursar, openId: OpenIdProvider) {
    this.bursar = bursar;
    this.openId = openId;
    this.anonymous = bursar.anonymous;
    this.master = bursar.master;
  }

  restart(variables: Variables): Promise<void> {
    return this.bursar.restart({ ...SIGN_IN_SETTINGS, ...variables });
  }

  browser(): Browser {
    return new Browser(this, this.openId);
  }

  as(token: string): Api {
    return this.anonymous.as(token).with({ "x-brand-id": "1" });
  }

  /** An account that Bursar has never heard of. */
  newAccount(details?: Partial<Account>): Account {
    return account(`person-${++this.#accounts}@example.com`, details);
  }

  async signIn(account: Account): Promise<Person> {
    const tokens = await signInForTokens(this, this.openId, account);
    const api = this.as(tokens.access_token);
    const { id, session } = await api.read<Me>(`${AUTH}/me`);
    return { id, account, session: session.id, tokens, api };
  }

  /** A new operator who has signed in. */
  async hire(scopes: string[] = [], level = "staff"): Promise<Person> {
    const account = this.newAccount();
    const { id } = await this.master.create(`${ADMIN}/operators`, { email: account.email });
    if (scopes.length > 0) await this.change(id, "grant", { scopes });
    if (level !== "staff") await this.change(id, "level", { level });
    return this.signIn(account);
  }

  /** Signs in at the default brand's account page, which must be open. */
  async visitor(account = this.newAccount()): Promise<Api> {
    const browser = await this.browser().signIn(account, { brand: "1" });
    return browser.api.with({ "x-brand-id": "1" });
  }

  /** Makes a player, who then signs in and claims their account. */
  async resident(player: string): Promise<Api> {
    const account = this.newAccount();
    await this.master.create(`${ADMIN}/players`, { id: player, email: account.email });
    const api = await this.visitor(account);
    const claim = await api.post<{ token: string }>("/api/v1/account/claim-token");
    const { token } = expectStatus(claim, 200);
    expectStatus(await api.post("/api/v1/account/claim", { token, player }), 200);
    return api;
  }

  /** Changes an operator with the master key, which must succeed. */
  async change(id: string, action: string, body: object = {}): Promise<void> {
    expectStatus(await this.master.post(`${ADMIN}/operators/${id}/${action}`, body), 200);
  }

  /** The id of the allowlist's row for an address. */
  async allowlistRow(email: string): Promise<string> {
    const rows = await this.master.list<{ id: string; email: string }>(`${ADMIN}/allowlist`);
    return rows.find((row) => row.email === email)?.id ?? assert.fail(`${email} has no row`);
  }

  makeKey(role: string, more: object = {}): Promise<Key> {
    return this.master.create<Key>(`${ADMIN}/keys`, { name: `A ${role} key`, role, ...more });
  }

  refresh({ refresh_token }: Pick<Tokens, "refresh_token">) {
    return this.anonymous.post<Tokens>(`${AUTH}/refresh`, { refresh_token });
  }

  /** Entries of every brand, newest first. */
  async audit(filters: Record<string, string> = {}): Promise<Entry[]> {
    await this.bursar.settle();
    return this.anonymous.as(this.bursar.secrets.MASTER_KEY).list(`${ADMIN}/audit`, filters);
  }

  /** The entries of the request that gave this answer. */
  entriesOf({ headers }: { headers: Headers }): Promise<Entry[]> {
    return this.audit({ request_id: headers.get("x-request-id") ?? "" });
  }
}

export function only<T>(items: T[]): T {
  assert.equal(items.length, 1, `Expected exactly one of ${JSON.stringify(items)}`);
  return items[0] as T;
}
