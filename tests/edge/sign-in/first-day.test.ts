/** Getting in on a new install, and through the providers and hosts that owners really have. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { decodeJwt, SignJWT } from "jose";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { AUTH, CookieJar, redirectOf } from "../../harness/browser.ts";
import { Bursar } from "../../harness/bursar.ts";
import { FIRST_OPERATOR, type Me, Office } from "../../harness/office.ts";
import { keyed } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";
import { providerSettings } from "../../simulators/openid/index.ts";

const LINKS = `${ADMIN}/first-operator-links`;
const email = "owner@example.com";

test("while sign-in is off, the master key's link lets the first operator in once", async (t) => {
  const bursar = await Bursar.start(t);
  const link = async () => {
    const { pathname, search } = new URL(
      (await bursar.master.create<{ url: string }>(LINKS, { email })).url,
    );
    return pathname + search;
  };
  expectStatus(await bursar.anonymous.post(LINKS, { email }), 401);
  expectStatus(await (await keyed(bursar, "app")).api.post(LINKS, { email }), 403);
  const [path, late] = [await link(), await link()];
  expectInvalid(await bursar.master.post(LINKS, { email: "another@example.com" }), "email");

  const answers = await Promise.all([1, 2, 3].map(() => bursar.anonymous.get(path)));
  assert.deepEqual(answers.map((it) => it.status).sort(), [302, 401, 401]);
  const jar = new CookieJar();
  for (const { headers } of answers) jar.keep(headers);
  const me = await bursar.anonymous.with({ cookie: jar.headerFor("/") }).read<Me>(`${AUTH}/me`);
  assert.deepEqual(
    [me.email, me.level, me.scopes.includes("admin.scopes.grant")],
    [email, "administrator", true],
  );
  const entries = await bursar.db.query("SELECT * FROM audit_entries");
  assert.match(
    JSON.stringify(entries),
    /auth\.sign_in_by_link.*one-time link|one-time link.*auth\.sign_in_by_link/,
  );

  bursar.clock.advance(11 * MINUTE);
  expectError(await bursar.anonymous.get(late), 401, "sign_in_failed");
  const unused = await link();
  await bursar.restart({ SIGN_IN_PROVIDERS: "github", ...providerSettings("github") });
  expectError(await bursar.anonymous.get(unused), 409, "conflict");
  expectError(await bursar.master.post(LINKS, { email }), 409, "conflict");
});

test("an address that only userinfo vouches for counts, if that is about the same subject", async (t) => {
  const office = await Office.start(t);
  const { bursar, openId } = office;
  bursar.network.intercept(/\/token$/, async (request) => {
    const grant = (await (await openId.answer(request)).json()) as { id_token: string };
    const id_token = await new SignJWT({
      ...decodeJwt<object>(grant.id_token),
      email_verified: undefined,
    })
      .setProtectedHeader({ alg: "RS256", kid: openId.key.id })
      .sign(openId.key.privateKey);
    return Response.json({ ...grant, id_token });
  });
  const { subject: sub, email } = FIRST_OPERATOR;
  for (const userinfo of [
    { sub: "another", email, email_verified: true },
    { sub, email, email_verified: false },
  ]) {
    bursar.network.intercept(/\/me$/, () => Response.json(userinfo), { times: 1 });
    expectError(await office.browser().trySignIn(FIRST_OPERATOR), 403, "forbidden");
  }
  assert.equal(redirectOf(await office.browser().trySignIn(FIRST_OPERATOR)).pathname, "/admin");
});

test("a sign-in that starts on another host moves to PUBLIC_URL before it sets its cookie", async (t) => {
  const { anonymous } = await Office.start(t, { PUBLIC_URL: "https://pay.example.com" });
  const first = await anonymous.get(`${AUTH}/login/staff?brand=1`);
  const { origin, pathname, search, searchParams } = redirectOf(first);
  assert.deepEqual(
    [origin, searchParams.get("brand"), first.headers.getSetCookie()],
    ["https://pay.example.com", "1", []],
  );
  // The harness has one host, as a proxy might.
  const second = await anonymous.get(pathname + search);
  assert.equal(
    redirectOf(second).searchParams.get("redirect_uri"),
    `${origin}${AUTH}/callback/staff`,
  );
});
