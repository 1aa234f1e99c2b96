/** Signing in from a browser, against `oidc-provider`: the trip, its cookies and CSRF. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { AUTH, redirectOf } from "../../harness/browser.ts";
import { FIRST_OPERATOR, ISSUER, type Me, Office, only } from "../../harness/office.ts";
import { ADMIN } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";

const withoutValues = (headers: Headers) =>
  headers.getSetCookie().map((line) => line.replace(/=[^;]*/, ""));

test("signing in from a browser", async (t) => {
  const office = await Office.start(t);
  const { bursar } = office;
  const atCallback = async () => {
    const browser = office.browser();
    return { browser, callback: await browser.authorize(await browser.start(), FIRST_OPERATOR) };
  };

  await t.test("gives a session, returns to the page, and is audited", async () => {
    const browser = office.browser();
    const answer = await browser.trySignIn(FIRST_OPERATOR, { return_to: "/admin/keys?a=b" });
    assert.equal(answer.headers.get("location"), "/admin/keys?a=b");

    const me = await browser.api.read<Me>(`${AUTH}/me`);
    assert.deepEqual(
      [me.email, me.issuer, me.subject, me.level, me.is_admin, me.session.expires_at],
      [
        "owner@example.com",
        ISSUER,
        FIRST_OPERATOR.subject,
        "administrator",
        true,
        "2026-03-10T13:00:00.000Z",
      ],
    );
    const entry = only(await office.audit({ action: "auth.sign_in" }));
    assert.deepEqual([entry.actor.id, entry.result], [me.id, "success"]);
  });

  await t.test("sets cookies that scripts and other sites cannot use", async () => {
    const month = "Max-Age=2592000; SameSite=Lax";
    const start = await office.anonymous.get(`${AUTH}/login/staff`);
    assert.deepEqual(withoutValues(start.headers), [
      "__Host-bursar_sign_in; Path=/; Max-Age=600; SameSite=Lax; HttpOnly; Secure",
    ]);
    assert.deepEqual(withoutValues((await office.browser().trySignIn(FIRST_OPERATOR)).headers), [
      `__Host-bursar_access; Path=/; ${month}; HttpOnly; Secure`,
      `__Secure-bursar_refresh; Path=/api/v1/auth/refresh; ${month}; HttpOnly; Secure`,
      `__Host-bursar_csrf; Path=/; ${month}; Secure`,
      "__Host-bursar_sign_in; Path=/; Max-Age=0; SameSite=Lax; HttpOnly; Secure",
    ]);
  });

  await t.test("keeps the provider's tokens from the client, the database and logs", async () => {
    let grant: Record<string, string> = {};
    const eavesdrop = async (request: Request) => {
      grant = (await (await office.openId.answer(request)).json()) as typeof grant;
      return Response.json(grant);
    };
    bursar.network.intercept(/\/token$/, eavesdrop, { times: 1 });
    const answer = await office.browser().trySignIn(FIRST_OPERATOR);
    redirectOf(answer);
    const seen = [[...answer.headers], answer.text, await bursar.db.dump(), await bursar.logs()];
    for (const token of [grant.access_token, grant.id_token]) {
      assert.ok(token && !JSON.stringify(seen).includes(token));
    }
  });

  await t.test("refuses a return path that leads off the site", async () => {
    const host = "elsewhere.example";
    for (const path of [`https://${host}`, `//${host}`, `/\\${host}`, `/\t/${host}`, host]) {
      const query = `return_to=${encodeURIComponent(path)}`;
      expectInvalid(await office.anonymous.get(`${AUTH}/login/staff?${query}`), "return_to");
    }
  });

  await t.test("needs the state, in the browser that started", async () => {
    const { browser, callback } = await atCallback();
    const other = office.browser();
    expectError(await other.visit(callback), 401, "sign_in_failed");
    await other.start();
    expectError(await other.visit(callback), 401, "sign_in_failed");

    const altered = new URL(callback);
    altered.searchParams.set("state", "another");
    expectError(await browser.visit(altered), 401, "sign_in_failed");
    altered.searchParams.delete("state");
    expectError(await browser.visit(altered), 401, "sign_in_failed");

    // None of that spoiled the real one.
    assert.equal(redirectOf(await browser.visit(callback)).pathname, "/admin");
  });

  await t.test("needs the state's cookie to be signed and fresh", async () => {
    const { browser, callback } = await atCallback();
    const [header, claims] = browser.cookies.value("bursar_sign_in")?.split(".") ?? [];
    const cookie = `__Host-bursar_sign_in=${header}.${claims}.${"A".repeat(86)}`;
    const unsigned = office.anonymous.with({ cookie });
    expectError(await unsigned.get(callback.pathname + callback.search), 401, "sign_in_failed");
    bursar.clock.advance(10 * MINUTE);
    expectError(await browser.visit(callback), 401, "sign_in_failed");
  });

  await t.test("takes a callback once", async () => {
    const { browser, callback } = await atCallback();
    const copy = office.anonymous.with({ cookie: browser.cookies.headerFor("/") });
    redirectOf(await browser.visit(callback));
    expectError(await copy.get(callback.pathname + callback.search), 401, "sign_in_failed");
  });

  await t.test("cannot redeem the code of another sign-in, because of PKCE", async () => {
    const [victim, thief] = [await atCallback(), await atCallback()];
    thief.callback.searchParams.set("code", victim.callback.searchParams.get("code") ?? "");
    const error = expectError(await thief.browser.visit(thief.callback), 401, "sign_in_failed");
    assert.doesNotMatch(error.message, /ID token/, "the provider gave out a token");
  });

  await t.test("refuses an answer that names another issuer", async () => {
    const { browser, callback } = await atCallback();
    callback.searchParams.set("iss", "https://elsewhere.example");
    assert.match(expectError(await browser.visit(callback), 401, "sign_in_failed").message, /iss/);
  });

  await t.test("sends a person who cancels back to the sign-in page", async () => {
    const browser = office.browser();
    const { pathname, search } = await browser.authorize(await browser.start(), "cancel");
    const answer = await browser.navigation.with({ accept: "text/html" }).get(pathname + search);
    const page = "/admin/sign-in?error=sign_in_failed&return_to=%2Fadmin";
    assert.equal(answer.headers.get("location"), page);
    expectError(await browser.api.get(`${AUTH}/me`), 401, "unauthenticated");
  });

  await t.test("takes only this session's CSRF token", async () => {
    const browser = await office.browser().signIn(FIRST_OPERATOR);
    const other = await office.browser().signIn(FIRST_OPERATOR);
    const foreign = other.cookies.value("bursar_csrf") ?? "";
    const invitation = { email: "invited@example.com" };
    const planted = browser.cookies.headerFor("/").replace(/(?<=bursar_csrf=)\w+/, foreign);
    for (const api of [
      browser.navigation,
      browser.navigation.with({ "x-csrf-token": foreign }),
      office.anonymous.with({ cookie: planted, "x-csrf-token": foreign }),
    ]) {
      const error = expectError(await api.post(`${ADMIN}/operators`, invitation), 403, "forbidden");
      assert.match(error.message, /CSRF/);
    }
    expectError(await browser.navigation.post(`${AUTH}/refresh`), 403, "forbidden");
    await browser.api.create(`${ADMIN}/operators`, invitation);
  });

  await t.test("refreshes by cookie, and puts no token in the body", async () => {
    const browser = await office.browser().signIn(FIRST_OPERATOR);
    bursar.clock.advance(15 * MINUTE);
    expectError(await browser.api.get(`${AUTH}/me`), 401, "access_token_expired");
    const answer = await browser.api.send(`${AUTH}/refresh`, { method: "POST" });
    const body = expectStatus(answer, 200) as Record<string, unknown>;
    assert.deepEqual([body.access_token, body.refresh_token], [null, null]);
    await browser.api.read(`${AUTH}/me`);

    // In a body it would get round the CSRF check, and bring tokens that scripts can read.
    const refresh_token = browser.cookies.value("bursar_refresh") ?? "";
    expectError(await office.refresh({ refresh_token }), 401, "session_expired");
  });

  await t.test("signs out: the cookies go, and a copy of them is dead", async () => {
    const browser = await office.browser().signIn(FIRST_OPERATOR);
    const copy = office.anonymous.with({ cookie: browser.cookies.headerFor("/") });
    const answer = await browser.api.post(`${AUTH}/logout`);
    assert.equal(browser.cookies.headerFor(`${AUTH}/refresh`), "");
    expectError(await copy.get(`${AUTH}/me`), 401, "session_expired");
    const { action, result } = only(await office.entriesOf(answer));
    assert.deepEqual([action, result], ["auth.sign_out", "success"]);
  });

  await t.test("keeps Secure in development, away from localhost", async () => {
    await office.restart({ ENVIRONMENT: "development" });
    const { headers } = await office.anonymous.get(`${AUTH}/login/staff`);
    assert.match(only(headers.getSetCookie()), /^__Host-.*; Secure$/);
  });

  await t.test("is off without a provider, while keys still work", async () => {
    await office.restart({ SIGN_IN_PROVIDERS: undefined });
    expectError(await office.anonymous.get(`${AUTH}/login/staff`), 404, "not_found");
    await office.as((await office.makeKey("app")).token).read("/api/v1/entitlements/player-1");
  });
});
