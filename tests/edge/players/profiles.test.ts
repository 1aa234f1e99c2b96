/** Creating, finding and importing players, and keeping what is personal out of sight. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { usageOf } from "../../harness/database.ts";
import { API, game } from "../../harness/game.ts";
import { must } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import type { AuditEntry, Page } from "../../harness/types.ts";

const PLAYERS = `${ADMIN}/players`;
const ADA = {
  id: "ada",
  name: "Ådá Lovelace",
  email: "Ada@Example.com",
  phone: "+44 20 7946 0958",
};

interface Result {
  row: number;
  outcome: string;
  error: string | null;
}

const profileOf = async ({ master }: Bursar, id: string) => {
  const { name, email, phone } = await master.read<Record<string, unknown>>(`${PLAYERS}/${id}`);
  return [name, email, phone];
};

test("e-mail and phone are in no row or log, and a phone change is audited by fingerprints", async (t) => {
  const bursar = await Bursar.start(t);
  const api = bursar.master.with({ "idempotency-key": "one" });
  await api.create(PLAYERS, ADA);
  await bursar.master.create(PLAYERS, { id: "twin", phone: "+15550100199" });
  expectStatus(
    await bursar.master.sendJson("PATCH", `${PLAYERS}/ada`, { phone: "+1 555-010-0199" }),
    200,
  );
  assert.deepEqual(await profileOf(bursar, "ada"), [ADA.name, "ada@example.com", "+15550100199"]);

  const everything = JSON.stringify(await bursar.db.dump()) + (await bursar.logs());
  assert.doesNotMatch(everything, /example\.com|79460958|5550100199/i);
  const entries = await bursar.master.list<AuditEntry>(`${ADMIN}/audit`);
  assert.doesNotMatch(JSON.stringify(entries), /Lovelace/);
  const [edit, twin, created] = entries.flatMap(({ changes }) => changes.phone ?? []);
  assert.match(String(edit?.after), /^[0-9a-f]{8}$/);
  assert.deepEqual(edit, { before: must(created).after, after: must(twin).after });
  assert.notEqual(edit.before, edit.after);
});

test("one player's contact details do not open as another's", async (t) => {
  const bursar = await Bursar.start(t);
  await bursar.master.create(PLAYERS, ADA);
  await bursar.master.create(PLAYERS, { id: "thief" });
  await bursar.db.query(
    "UPDATE players SET contact = (SELECT contact FROM players WHERE id = 'ada')",
  );
  expectError(await bursar.master.get(`${PLAYERS}/thief`), 503, "storage_unavailable");
});

test("a search by id, name or e-mail reads few rows among thousands", async (t) => {
  const bursar = await Bursar.start(t);
  await bursar.master.create(PLAYERS, ADA);
  await bursar.db.query(
    `WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 5000)
     INSERT INTO players (brand_id, id, name, name_key, email_digest, created_at)
     SELECT 1, 'p' || i, 'N' || i, 'n' || i, hex(i), '2026-01-01T00:00:00.000Z' FROM n`,
  );
  for (const path of [PLAYERS, `${ADMIN}/search`]) {
    for (const [q, expected] of Object.entries({
      ad: ["ada"],
      åDÁ: ["ada"],
      "ADA@example.com": ["ada"],
      "ada@": [],
      "%": [],
      p5000: ["p5000"],
    })) {
      const answer = await bursar.master.get<Page<{ id: string }>>(
        `${path}?q=${encodeURIComponent(q)}`,
      );
      assert.deepEqual(
        expectStatus(answer, 200).items.map(({ id }) => id),
        expected,
        q,
      );
      assert.ok(usageOf(answer).rowsRead < 60, `${q} read ${usageOf(answer).rowsRead} rows`);
    }
  }
  assert.ok(usageOf(await bursar.master.get(`${PLAYERS}?q=p&limit=10`)).rowsRead < 200);
});

test("a batch creates, updates and clears, and says what became of each", async (t) => {
  const bursar = await Bursar.start(t);
  const { player, act } = game(bursar.master);
  await bursar.master.create(PLAYERS, ADA);
  await player("same");
  await act(`players/${await player("gone")}/delete`);
  const players = [
    { id: "ada", email: null },
    { id: "new" },
    { id: "same" },
    { id: "gone" },
    { id: "new" },
  ];
  const answer = await bursar.master.post<Page<Result>>(`${API}/player-batches`, { players });
  assert.deepEqual(
    expectStatus(answer, 200).items.map(({ outcome }) => outcome),
    ["updated", "created", "unchanged", "error", "error"],
  );
  assert.deepEqual(await profileOf(bursar, "ada"), [ADA.name, null, "+442079460958"]);
  const wrong = { players: [{ id: "ok" }, { id: "b", phone: "call me" }] };
  expectInvalid(await bursar.master.post(`${API}/player-batches`, wrong), "players[1].phone");
});

test("a spreadsheet's file is imported, after a dry run that changes nothing", async (t) => {
  const bursar = await Bursar.start(t);
  await bursar.master.create(PLAYERS, ADA);
  const lines = [
    "Players of March",
    "Player ID;Display Name;E-mail;Phone",
    "ada;;new@example.com;",
    '007;"Bond; Zoë";;\'+44 7700 900007',
    "1.23457E+16;Rounded;;",
    "bad;;not an address;",
  ];
  const body = Buffer.from(`\ufeff${lines.join("\r\n")}`, "utf16le");
  const send = async (query: string) => {
    const answer = await bursar.master.send<{ rows: Result[] }>(
      `${ADMIN}/player-imports?${query}`,
      { method: "POST", body },
    );
    return expectStatus(answer, 200).rows.map(({ row, outcome }) => `${row} ${outcome}`);
  };
  const expected = ["3 updated", "4 created", "5 error", "6 error"];
  assert.deepEqual(await send("dry_run=true"), expected);
  assert.equal(await bursar.db.count("players"), 1);
  assert.deepEqual([...(await send("limit=1")), ...(await send("offset=1"))], expected);
  assert.deepEqual(await profileOf(bursar, "ada"), [ADA.name, "new@example.com", "+442079460958"]);
  assert.deepEqual(await profileOf(bursar, "007"), ["Bond; Zoë", null, "+447700900007"]);
  assert.deepEqual((await send("")).slice(0, 2), ["3 unchanged", "4 unchanged"]);
});
