/** Access tokens and their keys, X-Operator-Id, rate limits, and what the gate costs. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { createLocalJWKSet, decodeProtectedHeader, type JSONWebKeySet, jwtVerify } from "jose";

import { expectError, expectStatus } from "../../harness/api.ts";
import { AUTH, redirectOf } from "../../harness/browser.ts";
import { usageOf } from "../../harness/database.ts";
import { Office, only } from "../../harness/office.ts";
import { randomKey } from "../../harness/secrets.ts";
import { ADMIN } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";

const ME = `${AUTH}/me`;

test("credentials", async (t) => {
  const office = await Office.start(t);
  const { bursar, anonymous } = office;
  const publishedKeys = () => anonymous.read<JSONWebKeySet>("/.well-known/jwks.json");
  const person = await office.hire(["admin.brands.manage", "catalogue:read"]);
  const other = await office.hire();

  await t.test("an access token is an EdDSA JWT that another library verifies", async () => {
    const keys = createLocalJWKSet(await publishedKeys());
    const options = { algorithms: ["EdDSA"], currentDate: bursar.clock.now() };
    const { payload } = await jwtVerify(person.tokens.access_token, keys, options);
    assert.deepEqual([payload.sub, payload.sid], [person.id, person.session]);
  });

  await t.test("nothing else passes for one", async () => {
    const [header, , signature] = person.tokens.access_token.split(".");
    const claims = other.tokens.access_token.split(".")[1];
    const none = { ...decodeProtectedHeader(person.tokens.access_token), alg: "none" };
    const browser = office.browser();
    await browser.start();
    for (const token of [
      `${header}.${claims}.${signature}`,
      `${Buffer.from(JSON.stringify(none)).toString("base64url")}.${claims}.`,
      person.tokens.refresh_token,
      browser.cookies.value("bursar_sign_in") ?? assert.fail(),
    ]) {
      expectError(await office.as(token).get(ME), 401, "unauthenticated");
    }
    const cookie = `__Host-bursar_access=${bursar.secrets.MASTER_KEY}`;
    expectError(await anonymous.with({ cookie }).get(ME), 401, "unauthenticated");
  });

  await t.test("an X-Operator-Id that disagrees is refused, counted and audited", async () => {
    const claiming = (id: string) => person.api.with({ "x-operator-id": id });
    const brand = { code: "second", name: "Second" };
    const refusal = await claiming(other.id).post(`${ADMIN}/brands`, brand);
    expectError(refusal, 403, "forbidden");
    const { actor, result } = only(await office.entriesOf(refusal));
    assert.deepEqual([actor.id, result], [person.id, "deny"]);
    await claiming(person.id).create(`${ADMIN}/brands`, brand);
    const { text } = await office.master.get(`${ADMIN}/diagnostics`);
    assert.match(text, /"operator_id_mismatches":1\b/);
  });

  await t.test("checking a caller, their scopes and the brand is one round trip", async () => {
    const browser = await office.browser().signIn(person.account);
    const key = office.as((await office.makeKey("app")).token);
    // So that these requests also note activity.
    bursar.clock.advance(MINUTE);
    for (const api of [person.api, browser.api.with({ "x-brand-id": "1" }), key]) {
      // The first handler reads nothing, and the second makes one query.
      for (const [path, roundTrips] of [
        [ME, 1],
        [`${ADMIN}/products`, 2],
      ] as const) {
        const answer = await api.get(path);
        expectStatus(answer, 200);
        assert.equal(usageOf(answer).roundTrips, roundTrips, path);
      }
    }
  });

  await t.test("nobody gets in while D1 cannot be read", async () => {
    const key = office.as((await office.makeKey("app")).token);
    const answer = await bursar.db.withFault({ on: "read", when: "before" }, () => key.get(ME));
    expectError(answer, 503, "storage_unavailable");
  });

  await t.test("signing keys rotate with nobody signed out", async () => {
    const newKey = randomKey();
    await office.restart({ TOKEN_SIGNING_KEYS: `${newKey},${bursar.secrets.TOKEN_SIGNING_KEYS}` });
    assert.equal((await publishedKeys()).keys.length, 2);
    await person.api.read(ME);
    const { access_token } = expectStatus(await office.refresh(person.tokens), 200);

    await office.restart({ TOKEN_SIGNING_KEYS: newKey });
    await office.as(access_token).read(ME);
    expectError(await other.api.get(ME), 401, "access_token_expired");
    await office.as(expectStatus(await office.refresh(other.tokens), 200).access_token).read(ME);
  });
});

test("rate limits", async (t) => {
  const limits = { SIGN_INS_PER_MINUTE: "2", FAILED_CREDENTIALS_PER_MINUTE: "3" };
  const office = await Office.start(t, limits);
  const from = (address: string) => office.anonymous.with({ "cf-connecting-ip": address });
  const login = `${AUTH}/login/staff`;

  await t.test("hold sign-ins, for one network and one minute", async () => {
    for (const host of [1, 2, 3, 4]) redirectOf(await from(`2001:db8::${host}`).get(login));
    expectError(await from("2001:db8::5").get(login), 429, "rate_limited");
    expectError(await from("2001:db8::5").get(`${AUTH}/callback/staff`), 429, "rate_limited");
    redirectOf(await from("2001:db8:1::1").get(login));
    office.bursar.clock.advance(MINUTE);
    redirectOf(await from("2001:db8::5").get(login));
  });

  await t.test("hold failed credentials of every kind, and never a good one", async () => {
    const guesser = from("192.0.2.1");
    const wrong = { code: "a", code_verifier: "b", redirect_uri: "c" };
    const guesses = [
      () => guesser.as(`bursar_key_${randomKey()}`).get(ME),
      () => guesser.post(`${AUTH}/refresh`, { refresh_token: randomKey() }),
      () => guesser.post(`${AUTH}/token`, wrong),
    ];
    for (const guess of guesses) expectStatus(await guess(), 401);
    for (const guess of guesses) expectError(await guess(), 429, "rate_limited");
    await guesser.as((await office.makeKey("app")).token).read(ME);
    expectError(await from("192.0.2.2").as("wrong").get(ME), 401, "unauthenticated");
  });
});
