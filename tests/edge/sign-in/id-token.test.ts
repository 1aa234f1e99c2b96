/** The provider's ID token is altered on its way to the worker, one thing at a time. */

import assert from "node:assert/strict";
import { createPublicKey } from "node:crypto";
import { test } from "node:test";

import { decodeJwt, type JWTPayload, SignJWT, UnsecuredJWT } from "jose";

import { expectError } from "../../harness/api.ts";
import { redirectOf } from "../../harness/browser.ts";
import { FIRST_OPERATOR, ISSUER, Office } from "../../harness/office.ts";
import { unixSeconds } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { CLIENT, newSigningKey } from "../../simulators/openid/index.ts";

type Forge = (claims: JWTPayload) => Promise<string> | string;

test("the ID token", async (t) => {
  const office = await Office.start(t);
  const { bursar, openId } = office;
  const signInWith = (forge: Forge) => {
    const replace = async (request: Request) => {
      const grant = (await (await openId.answer(request)).json()) as { id_token: string };
      return Response.json({ ...grant, id_token: await forge(decodeJwt(grant.id_token)) });
    };
    bursar.network.intercept(/\/token$/, replace, { times: 1 });
    return office.browser().trySignIn(FIRST_OPERATOR);
  };
  const signed =
    (changes: JWTPayload, key = openId.key): Forge =>
    (claims) =>
      new SignJWT({ ...claims, ...changes })
        .setProtectedHeader({ alg: "RS256", kid: key.id })
        .sign(key.privateKey);

  await t.test("passes when it is signed again unchanged, or in an equal form", async () => {
    for (const changes of [{}, { aud: [CLIENT.id] }, { email_verified: "true" }]) {
      assert.equal(redirectOf(await signInWith(signed(changes))).pathname, "/admin");
    }
  });

  const now = unixSeconds(bursar.clock.now());
  const otherKey = await newSigningKey();
  const publicPem = createPublicKey(openId.key.privateKey).export({ type: "spki", format: "pem" });
  const keyedWithPublicKey: Forge = (claims) =>
    new SignJWT(claims)
      .setProtectedHeader({ alg: "HS256", kid: openId.key.id })
      .sign(Buffer.from(publicPem));
  const forgeries: [string, Forge, RegExp][] = [
    ["another key's signature", signed({}, { ...otherKey, id: openId.key.id }), /signature/],
    ["an unpublished key", signed({}, otherKey), /signature/],
    ["no signature", (claims) => new UnsecuredJWT(claims).encode(), /RS256|malformed/],
    ["HS256 keyed with the public key", keyedWithPublicKey, /RS256/],
    ["another issuer", signed({ iss: `${ISSUER}.elsewhere.example` }), /another issuer/],
    ["no issuer", signed({ iss: undefined }), /another issuer/],
    ["another audience", signed({ aud: "other" }), /another client/],
    ["a second audience", signed({ aud: [CLIENT.id, "other"] }), /another client/],
    ["another authorised party", signed({ azp: "other" }), /another client/],
    ["a past expiry", signed({ exp: now - 61 }), /expired/],
    ["no expiry", signed({ exp: undefined }), /expired/],
    ["a future start", signed({ nbf: now + 120 }), /not valid yet/],
    ["another nonce", signed({ nonce: "other" }), /another sign-in/],
    ["no nonce", signed({ nonce: undefined }), /another sign-in/],
    ["no subject", signed({ sub: undefined }), /no subject/],
    ["no form at all", () => "not a token", /malformed/],
  ];
  for (const [name, forge, cause] of forgeries) {
    await t.test(`is refused with ${name}`, async () => {
      const sessions = await bursar.db.count("sessions");
      assert.match(expectError(await signInWith(forge), 401, "sign_in_failed").message, cause);
      assert.equal(await bursar.db.count("sessions"), sessions);
    });
  }

  await t.test("matches the allowlist only with a verified address", async () => {
    for (const email_verified of [false, "false"]) {
      expectError(await signInWith(signed({ email_verified })), 403, "forbidden");
    }
    // A token that does not say leaves it to userinfo, which does not say either.
    bursar.network.intercept(/\/me$/, () => Response.json({}), { times: 1 });
    expectError(await signInWith(signed({ email_verified: undefined })), 403, "forbidden");
  });

  await t.test("is checked with cached keys, until the provider rotates them", async () => {
    const fetches = () => bursar.network.callsTo(/\/jwks$/).length;
    const [before, oldKey] = [fetches(), openId.key];
    await office.browser().signIn(FIRST_OPERATOR);
    assert.equal(fetches(), before);

    await openId.rotateKey();
    await office.browser().signIn(FIRST_OPERATOR);
    await office.browser().signIn(FIRST_OPERATOR);
    assert.equal(fetches(), before + 1);
    expectError(await signInWith(signed({}, oldKey)), 401, "sign_in_failed");
  });

  await t.test("is not trusted while the keys cannot be read", async () => {
    await bursar.clearCache();
    bursar.network.intercept(/\/jwks$/, faults.status(500), { times: 1 });
    expectError(await office.browser().trySignIn(FIRST_OPERATOR), 503, "provider_unavailable");
  });

  await t.test("is not asked for when discovery describes another issuer", async () => {
    await bursar.clearCache();
    bursar.network.intercept(/openid-configuration/, async (request) => {
      const document = (await (await openId.answer(request)).json()) as object;
      return Response.json({ ...document, issuer: "https://elsewhere.example" });
    });
    expectError(
      await office.anonymous.get("/api/v1/auth/login/staff"),
      503,
      "provider_unavailable",
    );
  });
});
