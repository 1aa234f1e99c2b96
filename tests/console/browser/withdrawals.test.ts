import assert from "node:assert/strict";
import { test } from "node:test";

import { game } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import { requestFunds } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { badge, button, dialog, openLive, press, see, submit } from "./steps.ts";

const { owner } = DEMO_ACCOUNTS;
const reason = { Reason: "Checked." };

test("a withdrawal goes through both steps, and the badge follows", async (t) => {
  const { master, visit } = await startConsole(t);
  const { balance, player } = game(master);
  const ada = await player("ada", "50.00");
  const { page, socket } = await openLive(visit, owner, "/admin/withdrawals");
  const queue = (name: string) => page.getByRole("table", { name });
  await see(page, "No withdrawal waits for review.");

  await requestFunds(master, "withdrawals", ada, "20.00");
  await badge(page, "Withdrawals", 1);
  await press(queue("To review"), "Approve");
  await button(dialog(page), "Approve").dblclick();
  await press(queue("To pay"), "Mark as paid");
  await see(dialog(page), "20.00 USD to ada");
  await submit(page, "Mark as paid", { Reason: "Transfer 77" });
  await badge(page, "Withdrawals", 0);

  await requestFunds(master, "withdrawals", ada, "5.00");
  await press(queue("To review"), "Decline");
  await submit(page, "Decline", reason);
  await badge(page, "Withdrawals", 0);

  const settled = await master.list<{ status: string; reason: string }>(`${ADMIN}/withdrawals`);
  assert.deepEqual(
    settled.map((it) => [it.status, it.reason]),
    [
      ["declined", "Checked."],
      ["paid", "Transfer 77"],
    ],
  );
  assert.equal(await balance(ada), "30.00");
  assert.equal(socket.isClosed(), false);
});
