/** What each release left in tests/fixtures must still migrate, open and verify. */

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";

import { describePlayers, FILES, type Notes, TEST_ONLY_KEYS } from "../../fixtures/contents.ts";
import { Bursar } from "../../harness/bursar.ts";
import { ROOT } from "../../harness/project.ts";
import { randomKey } from "../../harness/secrets.ts";
import { wait } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { expectSound } from "../../harness/verifier.ts";
import { MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { restore } from "./commands.ts";

const FIXTURES = path.join(ROOT, "tests/fixtures");

const versions = readdirSync(FIXTURES).filter((name) => /^\d/.test(name));
assert.notEqual(versions.length, 0);

for (const version of versions) {
  test(`the database and audit log of ${version} still open`, async (t) => {
    const read = (file: string) => readFileSync(path.join(FIXTURES, version, file));
    const notes = JSON.parse(read(FILES.notes).toString()) as Notes;
    const bursar = await Bursar.start(t);
    const { master, db } = bursar;
    const schema = () =>
      db.query(
        "SELECT name, sql FROM sqlite_schema WHERE tbl_name <> 'd1_migrations' ORDER BY name",
      );
    const newSchema = await schema();

    bursar.clock.set(notes.made_at);
    for (const origin of notes.origins) bursar.network.serve(origin, faults.status(503));
    // A new key in front makes a job open every encrypted value there is.
    const ENCRYPTION_KEYS = `${randomKey()},${TEST_ONLY_KEYS.ENCRYPTION_KEYS}`;
    await bursar.whileStopped({ ...TEST_ONLY_KEYS, ENCRYPTION_KEYS }, (storage) =>
      restore(storage, gunzipSync(read(FILES.database)).toString(), { migrate: true }),
    );
    assert.deepEqual(await schema(), newSchema, "an old migration changed: see tests/fixtures");

    const exported = await expectSound(bursar, undefined, read(FILES.audit).toString());
    await expectSound(bursar, exported.latest);
    assert.deepEqual(await describePlayers(master), notes.players);
    if (version === "0.1.0") {
      type Settings = { payment_policy: { deposits_earn_commission: boolean } };
      const { payment_policy } = await master.read<Settings>("/api/v1/brands/1/config");
      assert.equal(payment_policy.deposits_earn_commission, true);
      const disputes = await master.list<{ player: string; state: string }>(`${ADMIN}/disputes`);
      assert.deepEqual(
        disputes.map(({ player, state }) => [player, state]),
        [["warpwhale", "open"]],
      );
      const { console_policy } = await master.read<{ console_policy: object }>(
        "/api/v1/brands/1/config",
      );
      assert.deepEqual(new Set(Object.values(console_policy)), new Set([true]));
    }

    type Job = { name: string; succeeded_at: string };
    const diagnostics = () =>
      master.read<{ uses_old_encryption_keys: boolean; jobs: Job[] }>(`${ADMIN}/diagnostics`);
    assert.equal((await diagnostics()).uses_old_encryption_keys, true);
    await wait(bursar, 20 * MINUTE, 2);
    const { uses_old_encryption_keys, jobs } = await diagnostics();
    assert.equal(uses_old_encryption_keys, false);

    const checkedAt = jobs.find((job) => job.name === "check_ledger")?.succeeded_at ?? "";
    assert.ok(Date.parse(checkedAt) > Date.parse(notes.made_at), "the ledger was not checked");
    assert.notEqual(await db.count("ledger_entries"), 0);
    assert.equal(await db.count("ledger_faults"), 0);
  });
}
