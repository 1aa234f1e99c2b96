/** Configuration is checked when the module loads, before any request is served. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { expectRejection, startShop } from "../../harness/index.ts";
import { freshSecrets, randomKey } from "../../harness/secrets.ts";
import { withByteChanged, withHeaders } from "../../harness/tampering.ts";

for (const value of ["1", "0", "false", ""]) {
  test(`production refuses to start with PAYPAL_WEBHOOK_BYPASS="${value}"`, async (t) => {
    const log = await Bursar.refusal(t, { PAYPAL_WEBHOOK_BYPASS: value });
    assert.match(log, /BypassFlagInProductionError/);
  });
}

test("an unset ENVIRONMENT is production", async (t) => {
  const log = await Bursar.refusal(t, { ENVIRONMENT: undefined, PAYPAL_WEBHOOK_BYPASS: "1" });
  assert.match(log, /BypassFlagInProductionError/);
});

test("the bypass flag has no effect in development", async (t) => {
  const variables = { ENVIRONMENT: "development", SANDBOX_MODE: "1", PAYPAL_WEBHOOK_BYPASS: "1" };
  const { paypal, paypalHook, subscribe, expectNoBilling } = await startShop(t, { variables });
  const delivery = paypal.sign(subscribe("player-1").activate());
  const unsigned = withHeaders(delivery, { "paypal-transmission-sig": undefined });

  expectRejection(await paypalHook.deliver(withByteChanged(delivery)), /does not match/);
  expectRejection(await paypalHook.deliver(unsigned), /missing/);
  await expectNoBilling();
});

for (const ENVIRONMENT of ["production", "development"]) {
  test(`${ENVIRONMENT} has no fallback keys, and names every missing secret`, async (t) => {
    const names = Object.keys(freshSecrets());
    const unset = Object.fromEntries(names.map((name) => [name, undefined]));
    const log = await Bursar.refusal(t, { ENVIRONMENT, ...unset });
    for (const name of names) assert.match(log, new RegExp(`${name} is missing`));
  });
}

const badSecrets = [
  ["MASTER_KEY", "short", "hunter2-but-longer", "weak"],
  ["MASTER_KEY", "repetitive", "changeme".repeat(8), "weak"],
  ["MASTER_KEY", "ended by a newline", `${randomKey()}\n`, "malformed"],
  ["TOKEN_SIGNING_KEYS", "not hex", `zz${randomKey().slice(2)}`, "malformed"],
  ["AUDIT_SIGNING_KEYS", "16 bytes", randomKey().slice(32), "malformed"],
  ["ENCRYPTION_KEYS", "all zeros", "0".repeat(64), "weak"],
  ["ENCRYPTION_KEYS", "bad in its second key", `${randomKey()},abc`, "malformed"],
] as const;

for (const [name, flaw, value, verdict] of badSecrets) {
  test(`${name} is named, and not shown, when it is ${flaw}`, async (t) => {
    const log = await Bursar.refusal(t, { [name]: value });
    assert.match(log, new RegExp(`${name} is ${verdict}`));
    assert.equal(log.match(/ConfigurationError/g)?.length, 1);
    assert.ok(!log.includes(value.slice(0, 16)));
  });
}

test("malformed variables are named, not guessed at", async (t) => {
  const variables = {
    ENVIRONMENT: "prod",
    SANDBOX_MODE: "true",
    PUBLIC_URL: "bursar.example.com",
    PAYPAL_TOLERANCE_SECONDS: "5m",
  };
  const log = await Bursar.refusal(t, variables);
  for (const name of Object.keys(variables)) assert.match(log, new RegExp(`${name} must`));
});

test("the secrets alone are enough to start", async (t) => {
  const bursar = await Bursar.start(t, { ENVIRONMENT: undefined, SANDBOX_MODE: undefined });
  expectStatus(await bursar.anonymous.get("/health"), 200);
});
