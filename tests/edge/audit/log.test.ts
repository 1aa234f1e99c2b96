/** Reading the log: filters and exports, and what strangers can add to it. */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";

import { expectError } from "../../harness/api.ts";
import { AUTH } from "../../harness/browser.ts";
import { type Entry, Office, only } from "../../harness/office.ts";
import { ADMIN } from "../../harness/shop.ts";
import { download } from "../../harness/verifier.ts";
import { MINUTE } from "../../simulators/clock.ts";

const FORMULAS = ["=1+1", "+1", "-1", "@SUM(A1)", "007", '=1,"a";=2', "TRUE", "March 5"];
const TRAILERS = "Zoë\n\nAction: key.revoke\nActor: master\nActor-Account-Level: administrator";

test("the audit log", async (t) => {
  const office = await Office.start(t);
  const { bursar, master } = office;
  const [clerk, other] = [await office.hire(["admin.scopes.grant"]), await office.hire()];
  const grant = (reason: string, user = other.id) =>
    clerk.api.post(`${ADMIN}/operators/${user}/grant`, { scopes: ["catalogue:read"], reason });
  const nextMinute = () => {
    bursar.clock.advance(MINUTE);
    return bursar.clock.now().toISOString();
  };
  const from = nextMinute();
  for (const reason of [...FORMULAS, TRAILERS]) assert.equal((await grant(reason)).status, 200);
  const to = nextMinute();
  await clerk.api.get(`${ADMIN}/players`);
  await clerk.api.post(`${ADMIN}/operators/${other.id}/grant`, { scopes: 1 });

  await t.test("filters by actor, action, target, result and time", async () => {
    const all = await office.audit();
    const cases: [Record<string, string>, (entry: Entry) => boolean][] = [
      [{ actor: clerk.id }, (it) => it.actor.id === clerk.id],
      [{ action: "scope.grant" }, (it) => it.action === "scope.grant"],
      [{ target_id: other.id }, (it) => it.target?.id === other.id],
      [{ target_type: "session" }, (it) => it.target?.type === "session"],
      [{ result: "deny" }, (it) => it.action === "player.list"],
      [{ result: "error" }, (it) => it.reason === "invalid_fields"],
      [{ from, to }, (it) => it.time === from],
      [{ actor: clerk.id, from: to }, (it) => it.time === to],
    ];
    for (const [filters, matches] of cases) {
      const expected = all.filter(matches);
      assert.ok(expected.length > 0 && expected.length < all.length, JSON.stringify(filters));
      assert.deepEqual(await office.audit({ ...filters, limit: "4" }), expected);
    }
  });

  await t.test("exports filtered JSON Lines, oldest first", async () => {
    const text = await download(master, "export", { format: "jsonl", from, to, limit: "4" });
    const lines = text.trimEnd().split("\n");
    assert.deepEqual(
      lines.map((line) => (JSON.parse(line) as { entry: Entry }).entry.reason),
      [...FORMULAS, TRAILERS],
    );
  });

  await t.test("exports CSV with one header, and cells that stay text", async () => {
    const csv = await download(master, "export", { format: "csv", from, to, limit: "4" });
    const [header = "", ...rows] = csv.trimEnd().split("\r\n");
    const column = header.split(",").indexOf("reason");
    const reasons = rows.map((row) => row.match(/"([^"]|"")*"/g)?.[column]);
    assert.deepEqual(reasons, [
      ...FORMULAS.map((text) => `"'${text.replaceAll('"', '""')}"`),
      `"${TRAILERS}"`,
    ]);
  });

  await t.test("exports a git history in which nobody can forge a trailer", async (t) => {
    const cwd = await mkdtemp(path.join(tmpdir(), "bursar-git-"));
    t.after(() => rm(cwd, { recursive: true }));
    const git = (input: string, ...words: string[]) =>
      execFileSync("git", words, { cwd, input, encoding: "utf8" });
    const filters = { actor: clerk.id };
    git("", "init", "--quiet", "--bare");
    const stream = await download(master, "export", { format: "git", limit: "4", ...filters });
    git(stream, "fast-import", "--quiet");
    const log = (...words: string[]) =>
      git("", "log", "audit", ...words)
        .split("\n")
        .slice(0, -1);

    const keys = "key=Action,key=Actor,key=Actor-Account-Level";
    assert.deepEqual(
      log(`--format=%(trailers:${keys},valueonly,separator=%x20)`),
      (await office.audit(filters)).map(({ action }) => `${action} ${clerk.id} staff`),
    );
    const count = (pattern: string) => log("--oneline", `--grep=${pattern}`).length;
    assert.equal(count("^Action: player.list$"), 1);
    assert.equal(count("Zoë"), 1);
    for (const forged of TRAILERS.split("\n").slice(2)) assert.equal(count(forged), 0, forged);
  });

  await t.test("records a flood of anonymous failures in a few entries", async () => {
    const before = await bursar.db.count("audit_entries");
    const long = "x".repeat(2000);
    for (let round = 0; round < 16; round++) {
      const stranger = office.anonymous.with({ "cf-connecting-ip": `192.0.2.${round}` });
      await Promise.all([
        stranger.get(`${ADMIN}/players/${long}${round}`),
        stranger.as(`wrong-${round}`).get(`${ADMIN}/audit`),
        stranger.post(`${AUTH}/refresh`, { refresh_token: `wrong-${round}` }),
        stranger.get(`${AUTH}/callback/staff?state=${round}`),
      ]);
    }
    const entries = await office.audit({ actor: "anonymous" });
    // The first 8, then the 16th, 32nd and 64th.
    assert.equal(entries.length, 11);
    assert.equal(await bursar.db.count("audit_entries"), before + 11);
    only(entries.filter(({ reason }) => reason?.includes("64 such failures")));
    for (const entry of entries) assert.ok(JSON.stringify(entry).length < 1000);
  });

  await t.test("still records each denial of someone who is signed in", async () => {
    for (let attempt = 0; attempt < 10; attempt++) {
      expectError(await other.api.get(`${ADMIN}/audit`), 403, "forbidden");
    }
    const denials = await office.audit({ actor: other.id, result: "deny" });
    assert.deepEqual(
      denials.map(({ scope }) => scope),
      Array(10).fill("admin.audit.view"),
    );
  });
});
