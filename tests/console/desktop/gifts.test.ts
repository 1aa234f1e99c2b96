import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { test } from "node:test";

import { CITIZEN } from "../../harness/shop.ts";
import { Computer } from "./harness/computer.ts";
import { startSite } from "./harness/site.ts";

test("new gift codes are saved through the system's dialog, and one from the file works", async (t) => {
  const computer = await Computer.start(t);
  const site = await startSite(t);
  const app = await site.arrive(computer);
  const file = path.join(computer.home, "codes.csv");

  await app.click("Gift codes");
  await app.click("New codes");
  await app.clickAt(`//dialog//option[@value = "${CITIZEN.code}"]`);
  await app.click("Make codes");
  await app.click("Save as CSV");
  await computer.chooseFile("Save the export", file);
  await app.waitFor("The export was saved.");

  const [header, ...codes] = (await readFile(file, "utf8")).trim().split("\r\n");
  assert.deepEqual([header, new Set(codes).size], ["code", 10]);
  await site.bursar.master.create("/api/v1/players/ada/redemptions", { code: codes[9] });
  assert.equal((await site.entitlement("ada")).tier, CITIZEN.tier);
});
