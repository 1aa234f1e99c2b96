/** Signing in from the desktop app: a loopback redirect and PKCE, ending in bearer tokens. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { AUTH, desktopRequest, redirectOf, type Tokens } from "../../harness/browser.ts";
import { FIRST_OPERATOR, type Me, Office } from "../../harness/office.ts";
import { MINUTE } from "../../simulators/clock.ts";

test("signing in from the desktop app", async (t) => {
  const office = await Office.start(t);
  const exchange = (body: object) => office.anonymous.post<Tokens>(`${AUTH}/token`, body);
  const begin = async (account = FIRST_OPERATOR) => {
    const [{ query, proof }, browser] = [desktopRequest(), office.browser()];
    const back = redirectOf(await browser.trySignIn(account, query));
    assert.equal(back.origin + back.pathname, query.redirect_uri);
    assert.equal(back.searchParams.get("state"), query.state);
    return { browser, back, body: { code: back.searchParams.get("code") ?? "", ...proof } };
  };

  await t.test("gives bearer tokens to the app, and nothing to the browser", async () => {
    const { browser, body } = await begin();
    assert.equal(browser.cookies.headerFor(`${AUTH}/refresh`), "");
    const answer = await exchange(body);
    assert.deepEqual(answer.headers.getSetCookie(), []);
    const me = await office.as(expectStatus(answer, 200).access_token).read<Me>(`${AUTH}/me`);
    assert.deepEqual([me.email, me.session.kind], [FIRST_OPERATOR.email, "desktop"]);
  });

  await t.test("needs a loopback address, S256 and a state", async () => {
    for (const [field, value] of [
      ["redirect_uri", "https://elsewhere.example/"],
      ["redirect_uri", "http://localhost:49152/"],
      ["redirect_uri", "http://127.0.0.1.elsewhere.example/"],
      ["redirect_uri", "http://127.0.0.1@elsewhere.example/"],
      ["code_challenge_method", "plain"],
      ["code_challenge", "short"],
      ["state", ""],
    ] as const) {
      const query = new URLSearchParams({ ...desktopRequest().query, [field]: value });
      if (value === "") query.delete(field);
      expectInvalid(await office.anonymous.get(`${AUTH}/login/staff?${query.toString()}`), field);
    }
  });

  await t.test("gives nothing for the code without its verifier and address", async () => {
    const { body } = await begin();
    const { code_verifier } = desktopRequest().proof;
    for (const wrong of [{ code_verifier }, { redirect_uri: "http://127.0.0.1:1/" }]) {
      expectError(await exchange({ ...body, ...wrong }), 401, "sign_in_failed");
    }
    expectError(await office.as(body.code).get(`${AUTH}/me`), 401, "unauthenticated");
    expectStatus(await exchange(body), 200);
  });

  await t.test("ends the session when its code comes again", async () => {
    const { body } = await begin();
    const { access_token } = expectStatus(await exchange(body), 200);
    expectError(await exchange(body), 401, "sign_in_failed");
    expectError(await office.as(access_token).get(`${AUTH}/me`), 401, "session_expired");
  });

  await t.test("takes a code once, even from two requests at once", async () => {
    const { body } = await begin();
    const answers = await office.bursar.db.race([() => exchange(body), () => exchange(body)]);
    assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 401]);
  });

  await t.test("refuses the code of someone who has since been disabled", async () => {
    const person = await office.hire();
    const { body } = await begin(person.account);
    await office.change(person.id, "disable");
    expectError(await exchange(body), 403, "forbidden");
  });

  await t.test("refuses a code after a minute", async () => {
    const { body } = await begin();
    office.bursar.clock.advance(MINUTE);
    expectError(await exchange(body), 401, "sign_in_failed");
  });

  await t.test("tells the app when a stranger is turned away", async () => {
    const { searchParams } = (await begin(office.newAccount())).back;
    assert.deepEqual([searchParams.get("error"), searchParams.get("code")], ["forbidden", null]);
  });
});
