import assert from "node:assert/strict";
import { test } from "node:test";

import { CITIZEN } from "../../harness/shop.ts";
import { soldAtPayPal } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { dialog, press, row, see, submit } from "./steps.ts";

const { owner } = DEMO_ACCOUNTS;

test("an import shows what it would do before it does it", async (t) => {
  const { shop, open } = await startConsole(t);
  const tierOf = async (player: string) => (await shop.entitlement(player)).tier;
  const players = Array.from({ length: 11 }, (_, index) => `moved-${index}`);
  const lines = ["Subscription ID", ...players.map((it) => soldAtPayPal(shop, it).id), "I-MISSING"];
  const buffer = Buffer.from(`\ufeff${lines.join("\r\n")}`, "utf16le");
  const page = await open(owner, "/admin/subscriptions");
  await press(page, "Import from PayPal");
  await dialog(page)
    .getByLabel("File")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer });

  await submit(page, "Check the file");
  await see(page, /11 subscriptions\s+can be imported, 0 already here,\s+1 row with an error/);
  await row(page, "I-MISSING").waitFor();
  assert.equal(await tierOf("moved-10"), "free");

  await submit(page, "Import 11 subscriptions");
  await see(page, /11 subscriptions\s+imported/);
  for (const player of players) assert.equal(await tierOf(player), CITIZEN.tier);
});
