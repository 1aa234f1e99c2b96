import assert from "node:assert/strict";
import { test } from "node:test";

import { game } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { button, dialog, press, row, see, submit } from "./steps.ts";

const { owner } = DEMO_ACCOUNTS;
const reason = { Reason: "Checked." };

test("an agent is made, given a player, paid and locked", async (t) => {
  const { master, open } = await startConsole(t);
  const { player } = game(master);
  const page = await open(owner, "/admin/agents");
  await press(page, "New agent");
  await submit(page, "Create agent", { Name: "<b>Scout</b>", "Commission, in per cent": "7.1" });
  await press(page, "Adjust balance");
  await submit(page, "Adjust", { Amount: "3.00", Currency: "USD", ...reason });
  await see(row(page, "Adjustment"), "3.00");

  await page.goto(`/admin/players/${await player("esme")}`);
  await press(page, "More");
  await press(page, "Assign an agent");
  await dialog(page).getByLabel("Agent", { exact: true }).selectOption("<b>Scout</b>");
  await submit(page, "Save");
  await page.getByRole("link", { name: "<b>Scout</b>" }).click();
  await press(page, "Lock");
  await submit(page, "Lock", reason);
  await button(page, "Unlock").waitFor();
  await page.getByRole("main").getByRole("link", { name: "Players" }).click();
  await row(page, "esme").waitFor();
  const [agent] = await master.list<{ commission_rate: string }>(`${ADMIN}/agents`);
  assert.equal(Number(agent?.commission_rate), 0.071);
});
