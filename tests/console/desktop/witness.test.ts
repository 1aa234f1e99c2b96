import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { test } from "node:test";

import { ADMIN } from "../../harness/shop.ts";
import { Computer } from "./harness/computer.ts";
import { type Site, startSite } from "./harness/site.ts";

/** Arrives, and waits until the witness has pinned the keys and verified the log by itself. */
async function witnessed(site: Site, computer: Computer) {
  const app = await site.arrive(computer);
  await app.click("Audit log");
  await app.waitFor("Consistent", "[aria-label=Witness]");
  return app;
}

async function fillTwoPages({ bursar }: Site) {
  await bursar.db.query(
    `WITH RECURSIVE copies (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < 1200)
     INSERT INTO audit_entries (entry) SELECT entry FROM copies, audit_entries WHERE seq = 1`,
  );
}

test("a full verification shows its progress, and can be cancelled", async (t) => {
  const computer = await Computer.start(t);
  const site = await startSite(t);
  await fillTwoPages(site);
  const app = await witnessed(site, computer);
  await site.bursar.settle();
  const entries = await site.bursar.db.count("audit_entries");

  site.stall(/cursor=1000/);
  await app.click("Verify the whole log");
  await app.waitFor(`${Math.floor((1000 / entries) * 100)}%`, "[aria-label=Witness]");
  await app.click("Cancel");
  await app.waitFor("Verify the whole log");
  assert.doesNotMatch(await app.text("[aria-label=Witness]"), /verifies|could not be checked/);

  site.stall();
  await app.click("Verify the whole log");
  await app.waitFor(`Entries checked: ${entries}.`);
});

test("the app notices by itself that the log was rolled back and signed anew", async (t) => {
  const computer = await Computer.start(t, { keyring: true });
  const site = await startSite(t);
  const { db, master } = site.bursar;
  await witnessed(site, computer);
  await computer.closeApp();

  await site.bursar.settle();
  const length = await db.count("audit_entries");
  await db.query("DELETE FROM review_items");
  for (const table of ["audit_entries", "audit_seals", "audit_checkpoints"]) {
    await db.query(`DROP TRIGGER ${table}_no_delete`);
    await db.query(`DELETE FROM ${table}`);
  }
  await db.query("DELETE FROM sqlite_sequence WHERE name = 'audit_entries'");
  for (let number = 0; number <= length; number++) {
    await master.create(`${ADMIN}/players`, { id: `player-${number}`, name: "Filler" });
  }
  await site.bursar.settle();

  const app = await computer.openApp();
  await app.waitFor("The audit log has been altered");
  await app.waitFor("is not the one that was seen before");
});

test("a new checkpoint key counts only once its fingerprint is entered", async (t) => {
  const computer = await Computer.start(t);
  const site = await startSite(t);
  const { bursar } = site;
  const app = await witnessed(site, computer);

  const AUDIT_SIGNING_KEYS = `${randomBytes(32).toString("hex")},${bursar.secrets.AUDIT_SIGNING_KEYS}`;
  await bursar.restart({ ...site.variables, AUDIT_SIGNING_KEYS });
  await bursar.master.create(`${ADMIN}/players`, { id: "player-1", name: "One" });
  await bursar.settle();
  await app.click("Verify the whole log");
  await app.waitFor("The audit log is signed with a new key");

  await app.click("Review the key");
  await app.fill("Fingerprint", "0".repeat(32));
  await app.click("Trust this key");
  await app.waitFor("no new key with that fingerprint");

  const { keys } = await bursar.master.read<{ keys: { kid: string }[] }>(`${ADMIN}/audit/keys`);
  await app.fill("Fingerprint", keys[0]?.kid ?? assert.fail("there is no key"));
  await app.click("Trust this key");
  await app.waitFor("Consistent", "[aria-label=Witness]");
  await app.waitFor(`Entry ${await bursar.db.count("audit_entries")}`, "[aria-label=Witness]");
});

test("an export is saved through the system's dialog, and verified offline", async (t) => {
  const computer = await Computer.start(t);
  const site = await startSite(t);
  const { db } = site.bursar;
  const file = path.join(computer.home, "saved.jsonl");
  await fillTwoPages(site);
  let app = await witnessed(site, computer);

  await app.click("Export");
  await app.waitFor("Export the audit log");
  await app.clickAt('//label[contains(., "The whole log, verifiable")]');
  await app.click("Export");
  await computer.chooseFile("Save the export", file);
  await app.waitFor("The export was saved.");
  const entries = await db.count("audit_entries");

  site.goOffline();
  app = await computer.openApp();
  await app.click("Verify an exported log");
  await app.click("Choose the log");
  await computer.chooseFile("Choose the exported audit log", file);
  await app.waitFor(`Entries checked: ${entries}.`);
  await app.waitFor("It agrees with the checkpoint");

  const keys = path.join(computer.home, "keys.json");
  await writeFile(keys, (await site.bursar.master.get(`${ADMIN}/audit/keys`)).text);
  await app.click("Use a file of keys");
  await computer.chooseFile("Choose the file of audit keys", keys);
  await computer.chooseFile("Choose the exported audit log", file);
  await app.waitFor("With no checkpoint to compare it with");

  const text = await readFile(file, "utf8");
  await writeFile(file, text.replace(/("seq":1100,.*?"action":")/, "$1not_"));
  await app.click("Choose the log");
  await computer.chooseFile("Choose the exported audit log", file);
  await app.waitFor("Entry 1100 was edited");
});
