import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";

import { API, game } from "../../harness/game.ts";
import { addGameEndpoint } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { dialog, goTo, more, press, row, see, submit, tab } from "./steps.ts";

const reason = { Reason: "They asked." };

test("a player is edited, paid, suspended, exported and erased from their page", async (t) => {
  const { demo, master, open } = await startConsole(t);
  const { player } = game(master);
  await addGameEndpoint(demo);
  const id = await player("ada", undefined, { name: "<b>Ada</b>" });
  const page = await open(DEMO_ACCOUNTS.owner, `/admin/players/${id}`);
  await more(page, "Edit player");
  await submit(page, "Save", { Phone: "call me" });
  await see(dialog(page), /Must be a phone number/);
  await submit(page, "Save", { Phone: "+44 7700 900123" });
  await see(page, "+447700900123");

  await tab(page, "Wallets");
  await press(page, "Adjust balance");
  await submit(page, "Adjust", { Amount: "12.50", ...reason });
  await see(row(page, "Adjustment"), "12.50");
  await more(page, "Adjust reputation");
  await submit(page, "Adjust", { Change: "-4", Faction: "miners", Note: "Griefing." });
  await see(page, "miners -4");
  await press(page, "Suspend");
  await submit(page, "Suspend", { Reason: "Cheating." });
  await see(page, "Suspended from the game");
  await more(page, "Reset password");
  await submit(page, "Reset password");
  await tab(page, "History");
  await see(row(page, "reset the password of <b>Ada</b> (ada)"), DEMO_ACCOUNTS.owner.email);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    more(page, "Export their data"),
  ]);
  assert.match(await readFile(await download.path(), "utf8"), /\+447700900123/);
  await page.keyboard.press("Escape");
  await more(page, "Erase personal data");
  await submit(page, "Erase for good", { "Player's id": id, ...reason });
  await see(page, "This player's personal data was erased");
  assert.equal(await page.getByText("+447700900123").count(), 0);
});

test("players are imported, linked accounts reviewed, and settings saved from their schema", async (t) => {
  const { demo, master, open } = await startConsole(t);
  await addGameEndpoint(demo);
  const page = await open(DEMO_ACCOUNTS.owner, "/admin/players");
  await press(page, "Import");
  const buffer = Buffer.from("id,name\ntwin-1,Castor\ntwin-2,Pollux\n,Nobody");
  await dialog(page)
    .getByLabel("File")
    .setInputFiles({ name: "players.csv", mimeType: "text/csv", buffer });
  await submit(page, "Check the file");
  await see(dialog(page), "It has no player id.");
  await submit(page, "Import 2 players");
  await submit(page, "Close");
  await see(page, "Pollux");

  await master.post(`${API}/cluster-reports`, {
    players: ["twin-1", "twin-2"],
    note: "One save file.",
  });
  await goTo(page, "Linked accounts");
  await press(page, "Review");
  await see(dialog(page), "One save file.");
  await dialog(page).getByLabel("Override").check();
  await submit(page, "Record verdict", reason);
  await see(row(page, "twin-1"), "Overridden");

  await goTo(page, "Settings");
  await press(page, "Edit: Regions");
  await dialog(page).getByLabel("Set: Least offer").check();
  await submit(page, "Save", { "Days until grace": "40", "Least offer for a takeover": "5" });
  await see(dialog(page), "Must not be after termination");
  await submit(page, "Save", { "Days until grace": "3" });
  await see(page, "5.00 USD");
});
