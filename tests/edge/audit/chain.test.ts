/** The log is append-only and sealed, and the verifier catches what is done behind the worker. */

import assert from "node:assert/strict";
import { createHash, randomUUID } from "node:crypto";
import { test } from "node:test";

import { Bursar } from "../../harness/bursar.ts";
import { randomKey } from "../../harness/secrets.ts";
import { ADMIN } from "../../harness/shop.ts";
import { download, everyBrand, expectSound, verify } from "../../harness/verifier.ts";
import { DAY, HOUR } from "../../simulators/clock.ts";

const TABLES = ["audit_entries", "audit_seals", "audit_checkpoints"];

const addPlayer = (bursar: Bursar) =>
  bursar.master.create(`${ADMIN}/players`, { id: randomUUID(), name: "Zoë" });

/** An entry's hash, as docs/audit.md describes it. */
function link(previous: Buffer, seq: number, entry: string): Buffer {
  const eightBytes = (value: number) => Buffer.from(value.toString(16).padStart(16, "0"), "hex");
  const hash = createHash("sha256");
  for (const part of [previous, eightBytes(seq), Buffer.from(entry)]) {
    hash.update(eightBytes(part.length)).update(part);
  }
  return hash.digest();
}

/** Each gets a checkpoint of its own. */
async function addEntries(bursar: Bursar, count: number): Promise<void> {
  for (let added = 0; added < count; added++) {
    await addPlayer(bursar);
    await bursar.settle();
  }
}

test("the sealed log", async (t) => {
  const bursar = await Bursar.start(t);
  const { db, clock } = bursar;
  await addEntries(bursar, 3);

  await t.test("refuses every way of changing a row", async () => {
    for (const table of TABLES) {
      const columns = table === "audit_entries" ? "(seq, entry) SELECT seq, entry" : "SELECT *";
      for (const statement of [
        `UPDATE ${table} SET seq = 99 WHERE seq = 2`,
        `DELETE FROM ${table} WHERE seq = 3`,
        `DELETE FROM ${table}`,
        `INSERT OR REPLACE INTO ${table} ${columns} FROM ${table} WHERE seq = 2`,
        `REPLACE INTO ${table} ${columns} FROM ${table} WHERE seq = 3`,
      ]) {
        await assert.rejects(db.query(statement), /append-only/, statement);
      }
    }
  });

  await t.test("takes no entry before the first, where no seal would cover it", async () => {
    for (const seq of [0, -1, -2]) {
      const insert =
        "INSERT INTO audit_entries (seq, entry) SELECT ?, min(entry) FROM audit_entries";
      await assert.rejects(db.query(insert, seq), /append-only|CHECK constraint failed: seq/);
    }
  });

  await t.test("does not fork when requests seal at once", async () => {
    const before = await expectSound(bursar);
    await Promise.all(Array.from({ length: 20 }, () => addPlayer(bursar)));
    await bursar.runJobs();
    assert.equal((await expectSound(bursar, before.latest)).entries, before.entries + 20);
  });

  await t.test("is sealed off the request's path, or else by the next minute's job", async () => {
    const before = await expectSound(bursar);
    await db.withInsertsRefused("audit_checkpoints", () => addPlayer(bursar));
    assert.equal((await expectSound(bursar)).entries, before.entries);
    await bursar.runJobs();
    assert.equal((await expectSound(bursar, before.latest)).entries, before.entries + 1);
  });

  await t.test("verifies from an export in small pages", async () => {
    const log = await download(everyBrand(bursar), "export", { format: "jsonl", limit: "7" });
    const { entries } = await expectSound(bursar, undefined, log);
    assert.equal(entries, await db.count("audit_entries"));
  });

  await t.test("verifies after the signing key is rotated", async () => {
    const { latest } = await expectSound(bursar);
    const AUDIT_SIGNING_KEYS = `${randomKey()},${bursar.secrets.AUDIT_SIGNING_KEYS}`;
    await bursar.restart({ AUDIT_SIGNING_KEYS });
    await addEntries(bursar, 1);
    assert.equal((await expectSound(bursar, latest)).latest.seq, latest.seq + 1);
  });

  await t.test("keeps five years, and verifies after pruning", async () => {
    const old = await expectSound(bursar);
    clock.advance(1826 * DAY);
    await addEntries(bursar, 2);
    await bursar.runJobs();
    const recent = await expectSound(bursar, old.latest);
    assert.deepEqual([recent.entries, recent.anchor], [old.entries + 2, null]);

    clock.advance(DAY + HOUR);
    await bursar.runJobs();
    const pruned = await expectSound(bursar, recent.latest);
    // The two recent entries are left, and one that records the pruning.
    assert.deepEqual([pruned.entries, pruned.anchor?.seq], [3, old.latest.seq]);
    assert.equal(await db.count("audit_entries"), 3);
    await assert.rejects(db.query("DELETE FROM audit_entries"), /append-only/);
  });
});

test("behind the worker's back", async (t) => {
  const bursar = await Bursar.start(t);
  const { db } = bursar;
  await addEntries(bursar, 6);
  const { latest: kept } = await expectSound(bursar);

  // Whoever can write to the database can also do this.
  const triggers = "SELECT name FROM sqlite_schema WHERE type = 'trigger' AND name GLOB 'audit_*'";
  for (const { name } of await db.query(triggers)) await db.query(`DROP TRIGGER ${name}`);
  for (const table of TABLES) await db.query(`CREATE TABLE old_${table} AS SELECT * FROM ${table}`);

  const cutAfter = async (seq: number) => {
    for (const table of TABLES) await db.query(`DELETE FROM ${table} WHERE seq > ?`, seq);
    await db.query("UPDATE sqlite_sequence SET seq = ? WHERE name = 'audit_entries'", seq);
  };
  const restore = async () => {
    await cutAfter(0);
    await db.query("DELETE FROM audit_anchors");
    for (const table of TABLES) {
      const columns = table === "audit_entries" ? "(seq, entry) SELECT seq, entry" : "SELECT *";
      await db.query(`INSERT INTO ${table} ${columns} FROM old_${table}`);
    }
  };
  const edit = () =>
    db.query("UPDATE audit_entries SET entry = replace(entry, 'master', 'system') WHERE seq = 3");
  const rehash = async () => {
    let hash: Buffer = Buffer.alloc(32);
    const rows = await db.query<{ seq: number; entry: string }>("SELECT * FROM audit_entries");
    for (const { seq, entry } of rows) {
      hash = link(hash, seq, entry);
      await db.query("UPDATE audit_seals SET hash = ? WHERE seq = ?", hash.toString("hex"), seq);
    }
  };
  const sql = (statement: string) => () => db.query(statement);
  const swap = (table: string, column: string) =>
    sql(`UPDATE ${table} SET ${column} =
           (SELECT ${column} FROM old_${table} WHERE seq = 7 - ${table}.seq) WHERE seq IN (3, 4)`);
  const remove = (where: string) => TABLES.map((it) => sql(`DELETE FROM ${it} WHERE ${where}`));
  const copyHashes = sql(
    "UPDATE audit_checkpoints AS c SET hash = (SELECT hash FROM audit_seals WHERE seq = c.seq)",
  );
  const fakeAnchor = sql("INSERT INTO audit_anchors SELECT * FROM audit_checkpoints WHERE seq = 2");

  const cases: [string, (() => Promise<unknown>)[], object][] = [
    ["an edit", [edit], { finding: "edited", seq: 3 }],
    ["an edit with new hashes", [edit, rehash], { finding: "rewritten", seq: 3, through: 3 }],
    ["and new checkpoints", [edit, rehash, copyHashes], { finding: "bad_signature", seq: 3 }],
    ["a deletion", remove("seq = 3"), { finding: "missing", seq: 3 }],
    ["a deletion of the start", remove("seq <= 2"), { finding: "missing", seq: 1 }],
    [
      "a deletion passed off as pruning",
      [fakeAnchor, ...remove("seq <= 2")],
      { finding: "bad_signature", seq: 2 },
    ],
    [
      "a reordering",
      [swap("audit_entries", "entry"), swap("audit_seals", "hash")],
      { finding: "edited", seq: 3 },
    ],
    ["a log cut short", [() => cutAfter(4)], { finding: "cut_short", seq: 6 }],
    ["an emptied log", [() => cutAfter(0)], { finding: "cut_short", seq: 6 }],
    [
      "a rollback that the worker has written past",
      [() => cutAfter(4), () => addEntries(bursar, 3)],
      { finding: "diverged", seq: 6 },
    ],
    [
      "an edit that the worker was made to seal again",
      [edit, ...remove("seq > 2").slice(1), () => bursar.runJobs()],
      { finding: "diverged", seq: 6 },
    ],
  ];
  for (const [name, steps, finding] of cases) {
    await t.test(`${name}: caught`, async () => {
      await restore();
      await expectSound(bursar, kept);
      for (const step of steps) await step();
      assert.deepEqual(await verify(bursar, kept), { status: 1, output: finding });
    });
  }

  await t.test("an empty file is never called sound", async () => {
    await assert.rejects(verify(bursar, undefined, ""), /has no entries/);
  });

  await t.test("a back-dated checkpoint does not get recent entries pruned", async () => {
    await restore();
    await db.query("UPDATE audit_checkpoints SET time = '2001-01-01T00:00:00.000Z'");
    bursar.clock.advance(HOUR);
    await bursar.runJobs();
    assert.deepEqual([await db.count("audit_entries"), await db.count("audit_anchors")], [6, 0]);
  });
});
