import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";

import { CITIZEN } from "../../harness/shop.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { inspect } from "./inspect.ts";
import { dialog, goTo, press, row, see, submit } from "./steps.ts";

test("an owner makes and saves gift codes, takes one back, revokes the rest, and archives the plan", async (t) => {
  const { master, shop, open } = await startConsole(t);
  const page = await open(DEMO_ACCOUNTS.owner);
  await goTo(page, "Gift codes");
  await press(page, "New codes");
  await dialog(page).getByLabel("Plan").selectOption(CITIZEN.code);
  await submit(page, "Make codes", { Days: "14", Codes: "3" });
  await see(dialog(page), "3 gift codes");
  assert.deepEqual(await inspect(page, "gift-codes-issued"), []);
  const [saved] = await Promise.all([page.waitForEvent("download"), press(page, "Save as CSV")]);
  const [header, ...codes] = (await readFile(await saved.path(), "utf8")).trim().split("\r\n");
  assert.deepEqual([header, codes.length], ["code", 3]);
  await press(page, "I have saved them");

  await master.create("/api/v1/players/ada/redemptions", { code: codes[0] });
  await page.getByRole("link", { name: `14 days of ${CITIZEN.code}` }).click();
  await see(page, "1 of 3");
  await press(row(page, "ada"), "Take back");
  await submit(page, "Take back", { Reason: "It was sold on." });
  await see(row(page, "ada"), "Taken back");
  assert.equal((await shop.entitlement("ada")).active, false);
  await press(page, "Revoke unused codes");
  await submit(page, "Revoke", { Reason: "They leaked." });
  await see(page, "The codes were revoked.");
  assert.equal(
    (await master.post("/api/v1/players/bo/redemptions", { code: codes[1] })).status,
    422,
  );

  await goTo(page, "Products and plans");
  await page.getByRole("link", { name: CITIZEN.code }).click();
  await press(page, "Archive");
  await submit(page, "Archive");
  await see(page, "The plan was archived.");
  assert.doesNotMatch((await master.get("/api/v1/public/plans")).text, new RegExp(CITIZEN.code));
});
