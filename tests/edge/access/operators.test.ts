/** The first operator, grants, the last keepers, and importing from an older system. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { AUTH } from "../../harness/browser.ts";
import { START } from "../../harness/bursar.ts";
import { FIRST_OPERATOR, ISSUER, type Me, Office, only } from "../../harness/office.ts";
import type { Operator, Person } from "../../harness/office.ts";
import { ADMIN } from "../../harness/shop.ts";
import { HOUR } from "../../simulators/clock.ts";

const OPERATORS = `${ADMIN}/operators`;
const GRANT = "admin.scopes.grant";
const REVOKE = "admin.scopes.revoke";
const NINETEEN = `players.view players.suspend players.adjust_rep players.transfer_assets
  subscriptions.view subscriptions.modify subscriptions.refund webhooks.view webhooks.replay
  regions.view regions.create regions.terminate regions.transfer_ownership aria.audit
  multi_account.review bang.regenerate scopes.grant scopes.revoke audit.view`
  .split(/\s+/)
  .map((name) => `admin.${name}`);

const scopesOf = ({ grants }: Operator) => grants.map(({ scope }) => scope).sort();
const act = (by: Person, on: Person, action: string, body = {}) =>
  by.api.post(`${OPERATORS}/${on.id}/${action}`, body);

test("the first operator", async (t) => {
  const office = await Office.start(t);
  const { bursar, master } = office;
  const appointments = () => office.audit({ action: "operator.appoint_first" });

  await t.test("is appointed once, even by two sign-ins at once", async () => {
    await Promise.all([1, 2, 3].map(() => office.browser().signIn(FIRST_OPERATOR)));
    const operator = only(await master.list<Operator>(OPERATORS));
    assert.equal(operator.level, "administrator");
    assert.deepEqual(scopesOf(operator), ["admin.audit.view", GRANT, REVOKE]);
    assert.equal(await bursar.db.count("allowlist"), 1);
    assert.equal(only(await appointments()).target?.id, operator.id);
  });

  const owner = await office.signIn(FIRST_OPERATOR);

  await t.test("has no other scope until they grant it, which is recorded", async () => {
    const scope = "admin.players.view";
    expectError(await owner.api.get(`${ADMIN}/players`), 403, "forbidden");
    const answer = await act(owner, owner, "grant", { scopes: [scope], reason: "To help." });
    await owner.api.read(`${ADMIN}/players`);
    assert.deepEqual(
      (answer.body as Operator).grants.find((grant) => grant.scope === scope),
      { scope, granted_by: owner.id, granted_at: START },
    );
    const { actor, reason, changes } = only(await office.entriesOf(answer));
    const before = [GRANT, REVOKE, "admin.audit.view"];
    assert.deepEqual(
      [actor.id, reason, changes],
      [owner.id, "To help.", { scopes: { before, after: [scope, ...before] } }],
    );

    expectStatus(await act(owner, owner, "revoke", { scopes: [scope] }), 200);
    expectError(await owner.api.get(`${ADMIN}/players`), 403, "forbidden");
  });

  await t.test("cannot grant a pattern", async () => {
    expectError(await act(owner, owner, "grant", { scopes: ["admin.*"] }), 422, "invalid_fields");
  });

  await t.test("cannot be removed while they are the only keeper", async () => {
    // Someone who has never signed in may never be able to.
    const invited = await master.create(OPERATORS, { email: "invited@example.com" });
    await office.change(invited.id, "level", { level: "administrator" });
    await office.change(invited.id, "grant", { scopes: [GRANT] });

    const row = `${ADMIN}/allowlist/${await office.allowlistRow(FIRST_OPERATOR.email)}`;
    for (const answer of [
      await act(owner, owner, "level", { level: "staff" }),
      await act(owner, owner, "disable"),
      await act(owner, owner, "revoke", { scopes: [GRANT] }),
      await master.sendJson("PATCH", row, { enabled: false }),
      await master.post(`${row}/remove`),
    ]) {
      expectError(answer, 409, "last_keeper");
    }
  });

  await t.test("is not appointed again, nor is another who is named later", async () => {
    await office.hire([GRANT], "administrator");
    await office.change(owner.id, "revoke", { scopes: [GRANT, REVOKE, "admin.audit.view"] });
    await office.change(owner.id, "level", { level: "staff" });
    await bursar.runJobs();
    const me = await (await office.signIn(FIRST_OPERATOR)).api.read<Me>(`${AUTH}/me`);
    assert.deepEqual([me.level, me.scopes, me.is_admin], ["staff", [], false]);

    const usurper = office.newAccount();
    await office.restart({ FIRST_OPERATOR: usurper.email });
    bursar.clock.advance(HOUR);
    await bursar.runJobs();
    expectError(await office.browser().trySignIn(usurper), 403, "forbidden");
    only(await appointments());
  });
});

test("of the last two keepers, two requests at once remove only one", async (t) => {
  const office = await Office.start(t);
  let survivor = await office.signIn(FIRST_OPERATOR);
  const removeRow = async (by: Person, on: Person) =>
    by.api.post(`${ADMIN}/allowlist/${await office.allowlistRow(on.account.email)}/remove`);
  const demote = (by: Person, on: Person) => act(by, on, "level", { level: "staff" });
  const disable = (by: Person, on: Person) => act(by, on, "disable");
  const revoke = (by: Person, on: Person) => act(by, on, "revoke", { scopes: [GRANT] });

  for (const [name, first, second] of [
    ["by demoting", demote, demote],
    ["by disabling", disable, disable],
    ["by revoking scopes.grant", revoke, revoke],
    ["by different means", removeRow, disable],
  ] as const) {
    await t.test(name, async () => {
      const [one, other] = [survivor, await office.hire([GRANT, REVOKE], "administrator")];
      // Each request notes activity first, which would be taken for the write that is to race.
      const quiet = (it: Person) => ({ ...it, api: it.api.with({ "x-background": "1" }) });
      const answers = await office.bursar.db.race([
        () => first(quiet(one), other),
        () => second(quiet(other), one),
      ]);
      assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 409]);
      const oneWon = answers[0]?.status === 200;
      survivor = oneWon ? one : other;
      await office.change((oneWon ? other : one).id, "disable");
      const me = await survivor.api.read<Me>(`${AUTH}/me`);
      assert.deepEqual([me.level, me.scopes.includes(GRANT)], ["administrator", true]);
    });
  }
});

test("importing operators", async (t) => {
  const office = await Office.start(t);
  const { master } = office;
  const bring = (...operators: object[]) => master.post(`${OPERATORS}/import`, { operators });

  await t.test("gives the 19 scopes to admins alone, and can be repeated", async () => {
    const [admin, clerk] = [office.newAccount(), office.newAccount()];
    const rows = [{ email: admin.email.toUpperCase(), is_admin: true }, { email: clerk.email }];
    assert.deepEqual((await bring(...rows)).body, { created: 2, updated: 0, unchanged: 0 });
    assert.deepEqual((await bring(...rows)).body, { created: 0, updated: 0, unchanged: 2 });
    for (const [account, expected] of [
      [admin, NINETEEN],
      [clerk, []],
    ] as const) {
      const { id } = await office.signIn(account);
      const operator = await master.read<Operator>(`${OPERATORS}/${id}`);
      assert.deepEqual([operator.level, scopesOf(operator)], ["staff", expected.toSorted()]);
      only(await office.audit({ action: "operator.import", target_id: id }));
    }
  });

  await t.test("can tie an operator to one account", async () => {
    const account = office.newAccount();
    const { email, subject } = account;
    expectStatus(await bring({ email, subject, issuer: ISSUER, is_admin: true }), 200);
    expectError(await office.browser().trySignIn({ email, subject: "other" }), 403, "forbidden");
    await (await office.signIn(account)).api.read(`${ADMIN}/audit`);
  });

  await t.test("is all or nothing", async () => {
    const before = await master.list(OPERATORS);
    const answer = await bring({ email: "twice@example.com" }, { email: "Twice@example.com" });
    expectInvalid(answer, "operators[1].email");
    assert.deepEqual(await master.list(OPERATORS), before);
  });

  await t.test("takes 200 at once", async () => {
    const row = () => ({ email: office.newAccount().email, is_admin: true });
    const answer = await bring(...Array.from({ length: 200 }, row));
    assert.deepEqual(answer.body, { created: 200, updated: 0, unchanged: 0 });
  });

  await t.test("does not let back in someone whose row was disabled or removed", async () => {
    for (const [method, suffix, body] of [
      ["PATCH", "", { enabled: false }],
      ["POST", "/remove", {}],
    ] as const) {
      const { account, api } = await office.hire();
      const { email, subject } = account;
      const row = `${ADMIN}/allowlist/${await office.allowlistRow(email)}${suffix}`;
      expectStatus(await master.sendJson(method, row, body), 200);
      expectStatus(await bring({ email }), 200);
      expectStatus(await bring({ email, subject, issuer: ISSUER }), 200);
      expectError(await api.get(`${ADMIN}/brands`), 403, "forbidden");
    }
  });

  await t.test("does not get round a disabled row by naming the account", async () => {
    const account = office.newAccount();
    const { email, subject } = account;
    const { id } = await master.create(`${ADMIN}/allowlist`, { email });
    await master.sendJson("PATCH", `${ADMIN}/allowlist/${id}`, { enabled: false });
    expectStatus(await bring({ email, subject, issuer: ISSUER }), 200);
    expectError(await office.browser().trySignIn(account), 403, "forbidden");
  });
});
