import assert from "node:assert/strict";
import { test } from "node:test";

import { game } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import { addGameEndpoint } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { inspect } from "./inspect.ts";
import { dialog, more, see, submit } from "./steps.ts";

const reason = { Reason: "They asked." };

test("assets move only after their preview", async (t) => {
  const { demo, master, shop, open } = await startConsole(t);
  const { balance, player } = game(master);
  await addGameEndpoint(demo);
  const [from, to] = [
    await player("old", "10.00", { name: "Ada" }),
    await player("new", undefined, { name: "Ada Lovelace" }),
  ];
  await master.create(`${ADMIN}/regions`, { name: "Old Home", owner: from });
  const page = await open(DEMO_ACCOUNTS.owner, `/admin/players/${from}`);
  await more(page, "Move assets");
  await dialog(page).getByLabel("Old Home").check();
  await submit(page, "Preview", { "To player": to, "USD from main": "4.00", ...reason });
  await see(dialog(page), "4.00 USD in main");
  assert.deepEqual(await inspect(page, "move-preview"), []);
  assert.equal(await balance(to), "0.00");
  await submit(page, "Move");
  await see(page, "The assets were moved.");

  for (const id of [from, to]) {
    const subscription = shop.subscribe(id);
    await shop.paypalHook.send(subscription.activate(), subscription.charge().complete());
  }
  await more(page, "Merge into another");
  await submit(page, "Preview", { "Account to keep": to, ...reason });
  await see(dialog(page), "6.00 USD in main");
  await see(dialog(page), "Ada (old)");
  await see(dialog(page), "both go on being charged");
  assert.deepEqual(await inspect(page, "merge-preview"), []);
  await submit(page, "Merge");
  await see(page, "This account was merged");
  assert.equal(await balance(to), "10.00");
});
