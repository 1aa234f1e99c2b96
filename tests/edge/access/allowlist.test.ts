/** Who gets in, and how soon someone who is shut out is out. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { AUTH } from "../../harness/browser.ts";
import { ISSUER, type Me, Office, only } from "../../harness/office.ts";
import { ADMIN } from "../../harness/shop.ts";

const STAFF_PAGE = `${ADMIN}/brands`;

test("the allowlist", async (t) => {
  const office = await Office.start(t);
  const { master } = office;
  const allow = (row: object) => master.create(`${ADMIN}/allowlist`, row);

  await t.test("turns a stranger away, and records who it was", async () => {
    const [stranger, browser] = [office.newAccount(), office.browser()];
    const answer = await browser.trySignIn(stranger);
    expectError(answer, 403, "forbidden");
    expectError(await browser.api.get(STAFF_PAGE), 401, "unauthenticated");
    const entry = only((await office.entriesOf(answer)).filter((it) => it.result === "deny"));
    assert.deepEqual(
      [entry.action, entry.actor.name, entry.target?.id],
      ["auth.sign_in", stranger.email, `${ISSUER} ${stranger.subject}`],
    );
    assert.deepEqual(await office.bursar.db.query("SELECT 1 FROM users WHERE subject NOTNULL"), []);
  });

  await t.test("matches an address in any case, and gives no scope", async () => {
    await allow({ email: "Mixed.Case@Example.com" });
    const { api } = await office.signIn(office.newAccount({ email: "mixed.CASE@example.COM" }));
    const { email, level, scopes, is_admin } = await api.read<Me>(`${AUTH}/me`);
    assert.deepEqual(
      [email, level, scopes, is_admin],
      ["mixed.case@example.com", "staff", [], false],
    );
  });

  await t.test("matches a subject, who stays the same person under a new address", async () => {
    const account = office.newAccount({ emailVerified: false });
    await allow({ subject: account.subject, issuer: ISSUER });
    const { id } = await office.signIn(account);
    const moved = await office.signIn({ subject: account.subject, email: "moved@example.com" });
    assert.equal(moved.id, id);
  });

  await t.test("does not hand an account to the next owner of its address", async () => {
    const first = await office.hire(["admin.audit.view"]);
    const next = await office.signIn({ ...first.account, subject: "the-next-owner" });
    assert.notEqual(next.id, first.id);
    expectError(await next.api.get(`${ADMIN}/audit`), 403, "forbidden");
  });

  await t.test("does not hand an invitation to an unverified address", async () => {
    const claimant = office.newAccount({ emailVerified: false });
    const invited = await master.create(`${ADMIN}/operators`, { email: claimant.email });
    await allow({ subject: claimant.subject });
    assert.notEqual((await office.signIn(claimant)).id, invited.id);
  });

  const ways: Record<string, (user: string, row: string) => Promise<unknown>> = {
    "disabling the user": (user) => office.change(user, "disable"),
    "disabling the row": (_, row) =>
      master.sendJson("PATCH", `${ADMIN}/allowlist/${row}`, { enabled: false }),
    "removing the row": (_, row) => master.post(`${ADMIN}/allowlist/${row}/remove`),
  };
  for (const [name, shutOut] of Object.entries(ways)) {
    await t.test(`${name} holds from the next request`, async () => {
      const { id, api, account, tokens } = await office.hire();
      await api.read(STAFF_PAGE);
      await shutOut(id, await office.allowlistRow(account.email));
      expectError(await api.get(STAFF_PAGE), 403, "forbidden");
      expectError(await office.refresh(tokens), 403, "forbidden");
      expectError(await office.browser().trySignIn(account), 403, "forbidden");
    });
  }

  await t.test("enabling a user does not bring back their old sessions", async () => {
    const { id, api, account } = await office.hire();
    await office.change(id, "disable");
    await office.change(id, "enable");
    expectError(await api.get(STAFF_PAGE), 401, "session_expired");
    await (await office.signIn(account)).api.read(STAFF_PAGE);
  });

  await t.test("someone below staff is signed in, and their grants open nothing", async () => {
    const { id, api } = await office.hire(["admin.audit.view"]);
    await office.change(id, "level", { level: "user" });
    expectStatus(await api.get(`${AUTH}/me`), 200);
    expectError(await api.get(STAFF_PAGE), 403, "forbidden");
    expectError(await api.get(`${ADMIN}/audit`), 403, "forbidden");
  });
});
