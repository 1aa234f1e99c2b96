/** Every route of the table, tried with each credential that must fail and each that must work. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { type Api, expectError, expectStatus } from "../../harness/api.ts";
import { AUTH } from "../../harness/browser.ts";
import { randomKey } from "../../harness/secrets.ts";
import { ADMIN } from "../../harness/shop.ts";
import { HOUR, MINUTE } from "../../simulators/clock.ts";
import { FOR_PLAYERS_ONLY, ISSUES_APP_KEY, MASTER_OUTSIDE_SANDBOX, REQUESTS } from "../samples.ts";
import { expectSuccess, type Operation, Stage } from "./stage.ts";

/** What a refusal may write to. */
const BOOKKEEPING = ["audit_entries", "audit_seals", "audit_checkpoints", "log_hours", "counters"];

/** Credentials that get a 401 everywhere, each with its code. */
async function deadCredentials({ office, catalogue }: Stage): Promise<[Api, string][]> {
  const { clock } = office.bursar;
  const hire = () => office.hire(catalogue.scopes, "administrator");
  const extra_scopes = catalogue.key_scopes;
  const expires_at = new Date(clock.now().getTime() + MINUTE).toISOString();
  const expiredKey = await office.makeKey("app", { extra_scopes, expires_at });
  const expired = await hire();
  clock.advance(15 * MINUTE);

  const revokedKey = await office.makeKey("app", { extra_scopes });
  expectStatus(await office.master.post(`${ADMIN}/keys/${revokedKey.id}/revoke`), 200);
  const [signedOut, idle] = [await hire(), await hire()];
  expectStatus(await signedOut.api.post(`${AUTH}/logout`), 200);
  const longAgo = new Date(clock.now().getTime() - HOUR).toISOString();
  const setIdle = "UPDATE sessions SET last_active_at = ? WHERE id = ?";
  await office.bursar.db.query(setIdle, longAgo, idle.session);
  return [
    [office.anonymous.with({ "x-brand-id": "1" }), "unauthenticated"],
    [office.as(`bursar_key_${randomKey()}`), "unauthenticated"],
    [office.as(`${expired.tokens.access_token.slice(0, -86)}${"A".repeat(86)}`), "unauthenticated"],
    [office.as(expiredKey.token), "unauthenticated"],
    [office.as(revokedKey.token), "unauthenticated"],
    [expired.api, "access_token_expired"],
    [idle.api, "session_expired"],
    [signedOut.api, "session_expired"],
  ];
}

test("every route", async (t) => {
  const stage = await Stage.start(t);
  const { office, catalogue } = stage;
  const { db } = office.bursar;
  const dead = await deadCredentials(stage);
  expectStatus(await stage.resident.api.post(`${AUTH}/refresh`), 200);
  const caller = await office.hire();
  const inBrowser = await office.browser().signIn(caller.account);
  const isScope = (term: string) => catalogue.scopes.includes(term);

  /** Written to the database, since the API would keep the last administrator from going. */
  const become = async (level: string, scopes: string[]) => {
    await db.query("UPDATE users SET level = ? WHERE id = ?", level, caller.id);
    await db.query("DELETE FROM grants WHERE user_id = ?", caller.id);
    await db.query(
      "INSERT INTO grants SELECT ?, value, 'master', ? FROM json_each(?)",
      caller.id,
      office.bursar.clock.now().toISOString(),
      JSON.stringify([...new Set(scopes)]),
    );
  };

  /** The highest level that the rule does not let in, or none if it lets in anyone signed in. */
  const levelShortOf = ({ access }: Operation) => {
    if (access.includes("authenticated") || access.includes("user")) return undefined;
    if (access.includes("staff")) return "user";
    return access.includes("administrator") ? "staff" : "administrator";
  };

  const checkRefusals = async (operation: Operation) => {
    const send = await stage.prepare(operation);
    const level = levelShortOf(operation);
    const others = catalogue.scopes.filter((scope) => !operation.access.includes(scope));
    await become(level ?? "staff", others);
    const before = await db.dump({ except: BOOKKEEPING });

    await Promise.all(dead.map(async ([api, code]) => expectError(await send(api), 401, code)));
    if (level) {
      const answer = await send(caller.api);
      const error = expectError(answer, 403, "forbidden") as { missing_scope?: string };
      assert.equal(error.missing_scope, operation.access.find(isScope));
      const entries = await office.entriesOf(answer);
      assert.deepEqual(
        entries.map(({ action, actor, result }) => [action, actor.id, result]),
        [[operation.id, caller.id, "deny"]],
      );
    }
    if (operation.method !== "GET") {
      const forged = await send(inBrowser.navigation.with({ "x-brand-id": "1" }));
      assert.match(expectError(forged, 403, "forbidden").message, /CSRF/);
    }
    assert.deepEqual(await db.dump({ except: BOOKKEEPING }), before);
  };

  /** A caller who meets this one term and has no more than it takes. */
  const meeting = async (term: string, { id, path }: Operation): Promise<Api> => {
    if (term === "master") return office.master;
    const isOfAPlayer =
      ["member", "maintainer", "author"].includes(term) ||
      (term === "self" && path.includes("{player}"));
    if (isOfAPlayer || FOR_PLAYERS_ONLY.includes(id)) return stage.resident.api;
    if (term === "self") return (await office.signIn(stage.bystander.account)).api;
    if (isScope(term)) {
      const handedOut = ISSUES_APP_KEY.includes(id) ? (catalogue.roles.app ?? []) : [];
      await become("staff", [term, ...handedOut]);
    } else {
      await become(term === "authenticated" ? "user" : term, []);
    }
    // Signing out uses the session up.
    return id === "auth.sign_out" ? (await office.signIn(caller.account)).api : caller.api;
  };

  await t.test("that has a sample is in the table", () => {
    const ids = stage.operations.filter((it) => !it.access.includes("public")).map(({ id }) => id);
    assert.deepEqual(
      Object.keys(REQUESTS).filter((id) => !ids.includes(id)),
      [],
    );
  });

  await t.test("under /admin needs staff, a scope or more", () => {
    const isOpen = (term: string) => ["public", "authenticated", "user"].includes(term);
    assert.deepEqual(
      stage.operations.filter(({ path, access }) => path.startsWith(ADMIN) && access.some(isOpen)),
      [],
    );
  });

  for (const operation of stage.guarded) {
    await t.test(`${operation.method} ${operation.path}`, async () => {
      await checkRefusals(operation);
      for (const term of operation.access) {
        const send = await stage.prepare(operation);
        const answer = await send(await meeting(term, operation));
        if (MASTER_OUTSIDE_SANDBOX.includes(operation.id)) {
          assert.match(expectError(answer, 403, "forbidden").message, /master key/);
          expectSuccess(await send(office.master), "master");
        } else expectSuccess(answer, term);
      }
    });
  }
});
