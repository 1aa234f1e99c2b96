/** What a deployment decides, against an account in memory. tests/package does it with wrangler. */

import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test, type TestContext } from "node:test";

import { deploy, type Options } from "../../deploy/deploy.ts";
import { freshKeys, KEY_NAMES } from "../../deploy/keys.ts";
import { readSecrets } from "../../deploy/secrets.ts";
import { boundConfig, type Config, readSettings, settingsFrom } from "../../deploy/settings.ts";
import { MemoryAccount, WORKERS_DEV } from "./memory-account.ts";

const { config: SHIPPED } = readSettings(path.join(import.meta.dirname, "../../wrangler.toml"));
const CUSTOM = "https://pay.example.com";

function owner(t: TestContext) {
  const folder = mkdtempSync(path.join(tmpdir(), "bursar-deploy-test-"));
  t.after(() => {
    rmSync(folder, { recursive: true });
  });
  const account = new MemoryAccount();
  const said: string[] = [];
  const run = async (config: Config = {}, options: Partial<Options> = {}) => {
    const vars = { ...SHIPPED.vars, ...config.vars };
    const file = path.join(folder, "wrangler.toml");
    account.variables = vars;
    await deploy(account, settingsFrom(file, { ...SHIPPED, ...config, vars }), {
      supplied: {},
      dropVariables: false,
      readinessSeconds: 0,
      say: (text) => said.push(text),
      ...options,
    });
  };
  const files = () => readdirSync(folder).map((name) => path.join(folder, name));
  const keyFile = () => files()[0] ?? assert.fail("there is no key file");
  /** Checks that a run is refused, with nothing changed on either side. */
  const expectRefusal = async (cause: RegExp, ...inputs: Parameters<typeof run>) => {
    const state = () => structuredClone([account.state, files().map(readSecrets)]);
    const before = state();
    await assert.rejects(run(...inputs), cause);
    assert.deepEqual(state(), before);
  };
  return { account, said, run, files, keyFile, expectRefusal };
}

/** An install that has been used, and whose owner has put the keys away. */
async function established(t: TestContext, config?: Config) {
  const it = owner(t);
  await it.run(config);
  const keys = readSecrets(it.keyFile());
  rmSync(it.keyFile());
  it.account.use("bursar");
  it.said.length = 0;
  return { ...it, keys };
}

const database = (database_name: string): Config => ({
  d1_databases: [{ binding: "DB", database_name }],
});

test("a first run makes everything, and hands the keys over in a private file alone", async (t) => {
  const { account, said, run, keyFile } = owner(t);
  await run();

  const { databases, caches, worker } = account.state;
  assert.deepEqual(worker?.bindings, {
    databaseId: databases[0]?.id,
    cacheId: caches[0]?.id,
    publicUrl: WORKERS_DEV,
  });
  assert.deepEqual(Object.keys(worker.secrets), KEY_NAMES);
  assert.deepEqual(readSecrets(keyFile()), worker.secrets);
  assert.equal(statSync(keyFile()).mode & 0o777, 0o600);
  assert.match(said.join("\n"), /Bursar is ready[^]*BACK UP THE KEYS/);
  assert.doesNotMatch(said.join("\n"), /[0-9a-f]{64}/);
});

test("a later run uploads once, with no secret, and makes no key file", async (t) => {
  const { account, said, run, files } = await established(t);
  const before = structuredClone(account.state);
  account.uploads.length = 0;
  await run();

  assert.deepEqual(account.state, before);
  assert.deepEqual(account.uploads, [{}]);
  assert.deepEqual(files(), []);
  assert.doesNotMatch(said.join("\n"), /BACK UP/);
});

test("a run that is cut off before or after any call is finished by the next", async (t) => {
  const whole = owner(t);
  await whole.run();
  assert.ok(whole.account.calls > 10);

  for (let call = 1; call <= whole.account.calls; call++) {
    for (const when of ["before", "after"] as const) {
      const { account, said, run, files, keyFile } = owner(t);
      account.fault = { call, when };
      await assert.rejects(run(), /connection was lost/);
      const [early] = files().map((file) => readFileSync(file, "utf8"));
      assert.equal(said.join().includes("BACK UP"), early !== undefined);
      await run();

      const { databases, caches, worker } = account.state;
      assert.deepEqual([databases.length, caches.length, files().length], [1, 1, 1]);
      assert.equal(worker?.bindings.publicUrl, WORKERS_DEV);
      assert.deepEqual(readSecrets(keyFile()), worker.secrets);
      if (early) assert.equal(readFileSync(keyFile(), "utf8"), early);
      assert.equal(account.uploads.filter((it) => "MASTER_KEY" in it).length, 1);
    }
  }
});

test("a worker that cannot be examined is left alone", async (t) => {
  const { account, expectRefusal } = await established(t);
  account.fault = { call: account.calls + 1, when: "before" };
  await expectRefusal(/connection was lost/);
});

test("data whose worker was deleted gets its own keys back, or none", async (t) => {
  const { account, keys, run, files, expectRefusal } = await established(t);
  account.state.worker = undefined;
  await expectRefusal(/in use, and the worker lacks MASTER_KEY.*--secrets/);
  const partial = Object.fromEntries(Object.entries(keys).filter(([it]) => it !== "DIGEST_KEY"));
  await expectRefusal(/lacks DIGEST_KEY\./, {}, { supplied: partial });

  await run({}, { supplied: keys });
  assert.deepEqual(account.uploads.at(-2), keys);
  assert.deepEqual(files(), []);
});

test("supplied secrets are added, and replace none", async (t) => {
  const { account, keys, said, run, expectRefusal } = await established(t);
  const config = { vars: { SIGN_IN_PROVIDERS: "google" } };
  await expectRefusal(/would not start without SIGN_IN_GOOGLE_CLIENT_SECRET/, config);

  const added = { SIGN_IN_GOOGLE_CLIENT_SECRET: "from Google" };
  await run(config, { supplied: { ...freshKeys(), ...added } });
  assert.deepEqual(account.state.worker?.secrets, { ...keys, ...added });
  assert.match(said.join("\n"), /keeps its own MASTER_KEY/);
});

test("a key file from a failed run is not left to pass for other keys", async (t) => {
  const { account, run, expectRefusal } = owner(t);
  t.mock.method(account, "migrate", () => Promise.reject(new Error("No.")), { times: 1 });
  await assert.rejects(run(), /No\./);
  await expectRefusal(/holds other keys/, {}, { supplied: freshKeys() });
});

test("a variable may not take the place of a secret", async (t) => {
  const { expectRefusal } = await established(t);
  await expectRefusal(/ENCRYPTION_KEYS is a secret/, { vars: { ENCRYPTION_KEYS: "00" } });
});

test("the worker moves only to a database that has data", async (t) => {
  const { account, run, expectRefusal } = await established(t);
  await expectRefusal(/"restored" is another, with no data/, database("restored"));
  await account.createDatabase("restored", {});
  await expectRefusal(/"restored" is another, with no data/, database("restored"));

  const { id } = account.use("restored");
  await run(database("restored"));
  assert.equal(account.state.worker?.bindings.databaseId, id);
});

test("a database_id from another account is refused", async (t) => {
  const d1_databases = [{ binding: "DB", database_name: "bursar", database_id: "elsewhere" }];
  await owner(t).expectRefusal(/no database "bursar" with that database_id/, { d1_databases });
});

test("two installs from one folder share nothing", async (t) => {
  const { account, run, files } = owner(t);
  await run();
  account.state.worker = undefined;
  await run({ name: "sandbox", ...database("sandbox") });

  const keys = files().flatMap((file) => Object.values(readSecrets(file)));
  assert.equal(new Set(keys).size, 2 * KEY_NAMES.length);
  assert.equal(account.state.caches.length, 2);
});

test("variables are not dropped by accident", async (t) => {
  const vars = { AUDIT_RETENTION_DAYS: "3650", PUBLIC_URL: CUSTOM };
  const { account, run, expectRefusal } = await established(t, { vars });
  await expectRefusal(/has AUDIT_RETENTION_DAYS, PUBLIC_URL, which/);

  await run({}, { dropVariables: true });
  assert.equal(account.state.worker?.bindings.publicUrl, WORKERS_DEV);
});

test("PUBLIC_URL is the owner's when they give one, which a route needs", async (t) => {
  const { account, run, expectRefusal } = owner(t);
  const routes = [{ pattern: "pay.example.com", custom_domain: true }];
  await expectRefusal(/Set PUBLIC_URL/, { routes });
  for (const PUBLIC_URL of ["http://pay.example.com", `${CUSTOM}/bursar`, "pay.example.com", 1]) {
    await expectRefusal(/PUBLIC_URL must be like/, { vars: { PUBLIC_URL } });
  }

  await run({ routes, vars: { PUBLIC_URL: `${CUSTOM}/` } });
  assert.equal(account.state.worker?.bindings.publicUrl, CUSTOM);
  assert.deepEqual([account.uploads.length, account.asked], [1, [`${CUSTOM}/ready`]]);
});

test("a worker that is not ready fails the run, with the cause", async (t) => {
  const { account, said, run } = owner(t);
  const sound = { ready: false, database: true, triggers: true, overdue_jobs: [] };
  for (const [status, body, cause] of [
    [200, "<html>A parked domain</html>", /200, is not Bursar's/],
    [503, JSON.stringify({ ...sound, database: false }), /D1 does not answer/],
    [503, JSON.stringify({ ...sound, triggers: false }), /lacks a trigger/],
    [503, JSON.stringify({ ...sound, overdue_jobs: ["reencrypt"] }), /overdue: reencrypt/],
  ] as const) {
    account.answer = { status, body };
    await assert.rejects(run(), cause);
  }
  assert.doesNotMatch(said.join("\n"), /Bursar is ready/);
});

test("storage goes where the owner says, and a bucket and e-mail stay once they are added", async (t) => {
  const { account, run, expectRefusal } = owner(t);
  await expectRefusal(/--location must be one of/, {}, { location: "europe" });
  await expectRefusal(/if it has both/, {}, { location: "weur", jurisdiction: "eu" });
  await run({}, { jurisdiction: "eu", r2: true, email: true });
  await run();
  const { databases, buckets, worker } = account.state;
  assert.deepEqual([databases[0]?.place?.jurisdiction, buckets], ["eu", ["bursar-files"]]);
  assert.partialDeepStrictEqual(
    boundConfig(settingsFrom("file", SHIPPED), worker?.bindings ?? assert.fail()),
    {
      r2_buckets: [{ binding: "FILES", bucket_name: "bursar-files", jurisdiction: "eu" }],
      send_email: [{ name: "EMAIL" }],
    },
  );
});

test("an earlier release's settings get logs and the flag, unless the owner has chosen", () => {
  const { compatibility_flags, observability, ...earlier } = SHIPPED;
  const bound = (config: Config) =>
    boundConfig(settingsFrom("file", config), { databaseId: "1", cacheId: "2" });
  assert.deepEqual(
    JSON.stringify([bound(earlier).compatibility_flags, bound(earlier).observability]),
    JSON.stringify([compatibility_flags, observability]),
  );
  const chosen = {
    compatibility_flags: ["global_fetch_private_origin"],
    observability: { enabled: false },
  };
  const { compatibility_flags: flags, observability: logs } = bound({ ...earlier, ...chosen });
  assert.deepEqual({ compatibility_flags: flags, observability: logs }, chosen);
});

test("a link to the console is printed when there is an address and the master key", async (t) => {
  const { said, run, keyFile } = owner(t);
  const operator = "owner@example.com";
  await run({}, { operator });
  assert.match(said.join("\n"), new RegExp(`works once:\\s+${WORKERS_DEV}/link`));
  rmSync(keyFile());
  await run({}, { operator });
  assert.match(said.at(-1) ?? "", /needs the master key/);
});
