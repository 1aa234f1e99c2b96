import assert from "node:assert/strict";
import { test } from "node:test";

import { game } from "../../harness/game.ts";
import { addGameEndpoint } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { dialog, press, row, see, submit } from "./steps.ts";

const reason = { Reason: "They asked." };

test("a takeover is failed, and the region transferred, regenerated and terminated", async (t) => {
  const { demo, master, open } = await startConsole(t);
  const { balance, claim, player, region, suspendedRegion } = game(master);
  await addGameEndpoint(demo);
  const id = await suspendedRegion(await player("owner"));
  await claim(id, await player("rival", "10.00"));
  const page = await open(DEMO_ACCOUNTS.owner, `/admin/regions/${id}`);
  await press(page, "Fail");
  await submit(page, "Fail and refund", reason);
  await see(row(page, "rival"), "Failed");
  assert.equal(await balance("rival"), "10.00");

  await press(page, "Transfer");
  await submit(page, "Transfer", { "New owner": "rival", ...reason });
  await press(page, "Regenerate");
  await submit(page, "Regenerate", { Confirmation: "yes", ...reason });
  await see(dialog(page), "Must be the region's name");
  await submit(page, "Regenerate", { Confirmation: "The Rim" });
  await see(page.getByRole("table", { name: "Regenerations" }), "They asked.");
  await press(page, "Terminate");
  await submit(page, "Terminate", reason);
  await see(page, "Terminated");
  const { owner, status } = await region(id);
  assert.deepEqual([owner, status], ["rival", "terminated"]);
});
