import assert from "node:assert/strict";
import { test } from "node:test";

import { game } from "../../harness/game.ts";
import { MINUTE } from "../../simulators/clock.ts";
import { requestFunds } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { badge, nextSocket, openLive } from "./steps.ts";

const { owner } = DEMO_ACCOUNTS;

test("the feed comes back by itself when its token has expired", async (t) => {
  const { demo, master, visit } = await startConsole(t);
  const { player } = game(master);
  const di = await player("di");
  const { page, socket } = await openLive(visit, owner, "/admin/brands");
  const again = nextSocket(page);
  await demo.shiftClock(16 * MINUTE);

  // The feed checks its listeners whenever it has news.
  await requestFunds(master, "deposits", di, "1.00");
  await again;
  assert.equal(socket.isClosed(), true);
  await requestFunds(master, "deposits", di, "2.00");
  await badge(page, "Deposits", 2);
});
