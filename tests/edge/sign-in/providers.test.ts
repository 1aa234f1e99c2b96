/** What is particular to GitHub and to Google. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError } from "../../harness/api.ts";
import { AUTH, Browser } from "../../harness/browser.ts";
import { FIRST_OPERATOR, type Me, Office } from "../../harness/office.ts";
import { ADMIN } from "../../harness/shop.ts";
import { GitHub } from "../../simulators/github.ts";
import { type Account, account } from "../../simulators/openid/accounts.ts";
import { OpenIdProvider, providerSettings } from "../../simulators/openid/index.ts";

test("several providers", async (t) => {
  const office = await Office.start(t, {
    SIGN_IN_PROVIDERS: "staff,github,google",
    ...providerSettings("github"),
    ...providerSettings("google"),
  });
  const { network, clock } = office.bursar;
  const github = new GitHub(network);
  const viaGitHub = () => new Browser(office, github);
  const meAtGitHub = async (who: Account) =>
    (await viaGitHub().signIn(who)).api.read<Me>(`${AUTH}/me`);
  const allow = (row: object) => office.master.create(`${ADMIN}/allowlist`, row);
  const developer = account("developer@example.com", { subject: "1001" });
  await allow({ email: developer.email });

  await t.test("GitHub's people are known by number, whatever their login", async () => {
    const me = await meAtGitHub(developer);
    assert.deepEqual([me.issuer, me.subject], ["https://github.com", "1001"]);
    assert.equal((await meAtGitHub({ ...developer, name: "renamed" })).id, me.id);
  });

  await t.test("an address that GitHub has not verified opens nothing", async () => {
    const claimant = { ...developer, subject: "1002", emailVerified: false };
    expectError(await viaGitHub().trySignIn(claimant), 403, "forbidden");
  });

  await t.test("a code that GitHub refuses with a 200 is a failure", async () => {
    const browser = viaGitHub();
    const callback = await browser.authorize(await browser.start(), developer);
    callback.searchParams.set("code", "another");
    expectError(await browser.visit(callback), 401, "sign_in_failed");
  });

  await t.test("a sign-in cannot end at another provider's callback", async () => {
    const browser = viaGitHub();
    const callback = await browser.authorize(await browser.start(), developer);
    callback.pathname = `${AUTH}/callback/staff`;
    expectError(await browser.visit(callback), 401, "sign_in_failed");
  });

  await t.test("the same subject and address at another issuer is another person", async () => {
    const twin = { ...FIRST_OPERATOR, subject: "1003" };
    const owner = await office.signIn(twin);
    const me = await meAtGitHub(twin);
    assert.notEqual(me.id, owner.id);
    assert.deepEqual([me.level, me.scopes], ["staff", []]);
  });

  await t.test("a row for one provider or issuer lets in nobody from another", async () => {
    const limits = [{ provider: "github" }, { issuer: "https://github.com" }];
    for (const [index, limit] of limits.entries()) {
      const who = office.newAccount({ subject: `200${index}` });
      await allow({ email: who.email, ...limit });
      expectError(await office.browser().trySignIn(who), 403, "forbidden");
      assert.equal((await meAtGitHub(who)).email, who.email);
    }
  });

  await t.test("Google needs no issuer set, and vouches only for its own addresses", async (t) => {
    const options = {
      name: "google",
      issuer: "https://accounts.google.com",
      bursarUrl: office.url,
    };
    const google = await OpenIdProvider.start(network, clock, options);
    t.after(() => google.stop());
    const hosted = account("example.operator@gmail.com");
    await allow({ email: hosted.email });
    await (await new Browser(office, google).signIn(hosted)).api.read(`${ADMIN}/brands`);
    expectError(await new Browser(office, google).trySignIn(developer), 403, "forbidden");
  });
});
