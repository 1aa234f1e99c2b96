import assert from "node:assert/strict";
import { test } from "node:test";

import { game } from "../../harness/game.ts";
import { requestFunds } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { dialog, press, row, see, submit } from "./steps.ts";

const { owner } = DEMO_ACCOUNTS;
const reason = { Reason: "Checked." };

test("deposits are decided in bulk, with a result for each, and one is recycled", async (t) => {
  const { master, open } = await startConsole(t);
  const { act, balance, player } = game(master);
  const [bo, cy] = [await player("bo"), await player("cy")];
  await requestFunds(master, "deposits", bo, "10.00");
  const contested = await requestFunds(master, "deposits", cy, "7.00");
  const page = await open(owner, "/admin/deposits");
  await page.getByLabel("Select all").check();
  await press(page, "Approve 2 selected");
  await act(`deposits/${contested.id}/decide`, { action: "decline" });
  await submit(page, "Approve 2 deposits");

  const step = (text: string) => dialog(page).getByRole("listitem").filter({ hasText: text });
  await see(step("from bo"), "Approved");
  await see(step("from cy"), "This deposit is declined.");
  await submit(page, "Close");
  await see(page, "No deposit is waiting");
  assert.deepEqual([await balance(bo), await balance(cy)], ["10.00", "0.00"]);

  await page.getByRole("link", { name: "All", exact: true }).click();
  await press(page, "Recycle");
  await submit(page, "Recycle deposit", reason);
  await see(row(page, "10.00"), "Recycled");
  assert.equal(await balance(bo), "0.00");
});
