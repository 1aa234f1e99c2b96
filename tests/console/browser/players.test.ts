/** Operators' work on players and regions, and a player's own page. */

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";

import type { Page } from "playwright-core";

import { startDemo } from "../../demo/stack.ts";
import { API, configure, game } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import {
  DEMO_ACCOUNTS,
  dialog,
  goTo,
  press,
  row,
  see,
  signIn,
  submit,
  useConsole,
} from "./harness.ts";
import { inspect } from "./inspect.ts";

const demo = await startDemo();
const { open, visit } = await useConsole(demo);
const { master, shop } = demo;
const { player, balance, suspendedRegion, claim, region } = game(master);
demo.network.serve("https://game.example.com", () => Promise.resolve(new Response()));
await master.create(`${ADMIN}/endpoints`, { url: "https://game.example.com/hooks" });

const reason = { Reason: "They asked." };
const tab = (page: Page, name: string) =>
  page.getByRole("main").getByRole("link", { name, exact: true }).click();
const more = async (page: Page, action: string) => {
  await press(page, "More");
  await press(page, action);
};

test("a player is edited, paid, suspended, exported and erased from their page", async (t) => {
  const id = await player("ada", undefined, { name: "<b>Ada</b>" });
  const page = await open(t, DEMO_ACCOUNTS.owner, `/admin/players/${id}`);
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
  await see(row(page, "Reset password"), DEMO_ACCOUNTS.owner.email);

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

test("assets move only after their preview", async (t) => {
  const [from, to] = [await player("old", "10.00"), await player("new")];
  await master.create(`${ADMIN}/regions`, { name: "Old Home", owner: from });
  const page = await open(t, DEMO_ACCOUNTS.owner, `/admin/players/${from}`);
  await more(page, "Move assets");
  await dialog(page).getByLabel("Old Home").check();
  await submit(page, "Preview", { "To player": to, "USD from main": "4.00", ...reason });
  await see(dialog(page), "4.00 USD in main");
  assert.deepEqual(await inspect(page, "move-preview"), []);
  assert.equal(await balance(to), "0.00");
  await submit(page, "Move");
  await see(page, "The assets were moved.");

  await more(page, "Merge into another");
  await submit(page, "Preview", { "Account to keep": to, ...reason });
  await see(dialog(page), "6.00 USD in main");
  await submit(page, "Merge");
  await see(page, "This account was merged");
  assert.equal(await balance(to), "10.00");
});

test("a takeover is failed, and the region transferred, regenerated and terminated", async (t) => {
  const id = await suspendedRegion(await player("owner"));
  await claim(id, await player("rival", "10.00"));
  const page = await open(t, DEMO_ACCOUNTS.owner, `/admin/regions/${id}`);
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

test("players are imported, linked accounts reviewed, and settings saved from their schema", async (t) => {
  const page = await open(t, DEMO_ACCOUNTS.owner, "/admin/players");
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

test("a player claims their account, cancels, manages their region and edits their post", async (t) => {
  await configure(master, { account_policy: { enabled: true } });
  await player("grace", undefined, { name: "Grace", email: DEMO_ACCOUNTS.stranger.email });
  await master.create(`${ADMIN}/regions`, { name: "Harbour", owner: "grace" });
  const subscription = shop.subscribe("grace");
  await shop.paypalHook.send(subscription.activate(), subscription.charge().complete());

  const page = await visit(t, "/account/1");
  const findings = await inspect(page, "account-sign-in");
  await signIn(page, DEMO_ACCOUNTS.stranger);
  await press(page, "This is me");
  await press(page, "Add member");
  await submit(page, "Add", { Player: await player("friend") });
  await see(page.getByRole("table", { name: "Members" }), "friend");
  await press(page, "Write a post");
  await submit(page, "Post", { Text: "Helo" });
  await press(page, "Edit");
  await submit(page, "Save", { Text: "<i>Hello</i>" });
  await see(page, "<i>Hello</i>");
  assert.deepEqual([...findings, ...(await inspect(page, "account"))], []);

  await press(page, "Cancel subscription");
  await submit(page, "Cancel subscription");
  await press(page, "Renew");
  assert.equal(subscription.status, "CANCELLED");
  // The browser must not really leave for PayPal.
  await page.route(/paypal\.com/, (route) => route.fulfill({ body: "PayPal" }));
  await submit(page, "Go to PayPal");
  await page.waitForURL(/paypal\.com/);
});
