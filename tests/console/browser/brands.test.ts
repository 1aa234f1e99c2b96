/** The finance desk, the live feed behind its badges, and the brands' settings. */

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";

import type { Page, WebSocket } from "playwright-core";

import { startDemo } from "../../demo/stack.ts";
import { API, game, unique } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";
import {
  button,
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
const { master } = demo;
const { act, balance, player } = game(master);
const { owner, support } = DEMO_ACCOUNTS;

const reason = { Reason: "Checked." };
const request = (kind: "deposits" | "withdrawals", player: string, dollars: string) =>
  master.create(`${API}/${kind}`, { player, amount: usd(dollars), reference: unique() });

/** Waits until the sidebar's entry has this count. */
const badge = (page: Page, section: string, count: number) =>
  page
    .getByRole("navigation", { name: "Main" })
    .getByRole("link", { name: count > 0 ? `${section} ${count} waiting` : section, exact: true })
    .waitFor();

/** The next socket, once it has brought its first counts. */
const nextSocket = (page: Page) =>
  new Promise<WebSocket>((resolve) => {
    page.on("websocket", (socket) =>
      socket.once("framereceived", () => {
        resolve(socket);
      }),
    );
  });

/** Watches from before the sign-in, so that the socket is the only one that the page has had. */
async function openLive(...[t, account, address = "/admin"]: Parameters<typeof open>) {
  const page = await visit(t, address);
  const [socket] = await Promise.all([nextSocket(page), signIn(page, account)]);
  return { page, socket };
}

test("a withdrawal goes through both steps, and the badge follows", async (t) => {
  const ada = await player("ada", "50.00");
  const { page, socket } = await openLive(t, owner, "/admin/withdrawals");
  const queue = (name: string) => page.getByRole("table", { name });
  await see(page, "No withdrawal waits for review.");

  await request("withdrawals", ada, "20.00");
  await badge(page, "Withdrawals", 1);
  await press(queue("To review"), "Approve");
  await button(dialog(page), "Approve").dblclick();
  await press(queue("To pay"), "Mark as paid");
  await see(dialog(page), "20.00 USD to ada");
  await submit(page, "Mark as paid", { Reason: "Transfer 77" });
  await badge(page, "Withdrawals", 0);

  await request("withdrawals", ada, "5.00");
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

test("deposits are decided in bulk, with a result for each, and one is recycled", async (t) => {
  const [bo, cy] = [await player("bo"), await player("cy")];
  await request("deposits", bo, "10.00");
  const contested = await request("deposits", cy, "7.00");
  const page = await open(t, owner, "/admin/deposits");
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

test("the feed comes back by itself when its token has expired", async (t) => {
  const di = await player("di");
  const { page, socket } = await openLive(t, owner, "/admin/brands");
  const again = nextSocket(page);
  t.after(() => demo.shiftClock(0));
  await demo.shiftClock(16 * MINUTE);

  // The feed checks its listeners whenever it has news.
  await request("deposits", di, "1.00");
  await again;
  assert.equal(socket.isClosed(), true);
  await request("deposits", di, "2.00");
  await badge(page, "Deposits", 2);
});

test("an agent is made, given a player, paid and locked", async (t) => {
  const page = await open(t, owner, "/admin/agents");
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

interface Settings {
  rebate_rate: string;
  frontend_config: { maintenance: boolean | null; maintenance_message: string | null };
  wallet_policy: { wallets: { name: string }[] };
}
const settings = () => master.read<Settings>(`${API}/brands/1/config`);

test("settings are imported only after a dry run, and an export imports as it is", async (t) => {
  const page = await open(t, owner, "/admin/settings");
  const check = async (text: string) => {
    const file = { name: "settings.json", mimeType: "application/json", buffer: Buffer.from(text) };
    await dialog(page).getByLabel("File").setInputFiles(file);
    await submit(page, "Check the file");
  };
  await press(page, "Import");
  await check("rebate_rate=1");
  await see(dialog(page), "It cannot be read as JSON");
  await check('{"config": {"rebate_rate": "2"}}');
  await see(dialog(page).getByRole("alert"), "rebate_rate");
  await check('{"entries": [{"key": "rebate_rate", "value": "0.05"}], "dry_run": false}');
  await see(dialog(page), "1 setting would change");
  assert.deepEqual(await inspect(page, "settings-dry-run"), []);
  assert.equal((await settings()).rebate_rate, "0");
  await submit(page, "Import 1 setting");
  await submit(page, "Close");
  assert.equal((await settings()).rebate_rate, "0.05");

  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Export")]);
  await press(page, "Import");
  await check(await readFile(await download.path(), "utf8"));
  await see(dialog(page), "has these settings already");
});

test("a brand inherits maintenance and providers, overrides them, and inherits again", async (t) => {
  const page = await open(t, owner, "/admin/brands");
  await press(page, "Edit global settings");
  await dialog(page).getByRole("checkbox", { name: "Maintenance" }).check();
  await submit(page, "Save");
  await dialog(page).waitFor({ state: "detached" });
  await goTo(page, "Settings");
  await see(page, "It inherits that");

  const maintenance = async (choice: string, hasMessage: boolean) => {
    await press(page, "Edit: Site and maintenance");
    await dialog(page).getByLabel("Maintenance", { exact: true }).selectOption(choice);
    await dialog(page).getByLabel("Set: Maintenance message").setChecked(hasMessage);
    await submit(page, "Save");
    await page
      .getByText("closed for maintenance")
      .waitFor({ state: choice === "Off" ? "hidden" : "visible" });
    const own = (await settings()).frontend_config;
    return [own.maintenance, own.maintenance_message];
  };
  assert.deepEqual(await maintenance("Off", true), [false, ""]);
  assert.deepEqual(await maintenance("Not set", false), [null, null]);

  await press(page, "Edit: Wallets");
  await submit(page, "Move up");
  await submit(page, "Save");
  await dialog(page).waitFor({ state: "detached" });
  assert.deepEqual(
    (await settings()).wallet_policy.wallets.map((it) => it.name),
    ["bonus", "main"],
  );

  await page.getByRole("link", { name: "Allowed providers" }).click();
  await press(row(page, "Zaprite"), "Stop");
  await submit(page, "Stop Zaprite", reason);
  await see(row(page, "Zaprite"), "Stopped");
  await press(page, "Inherit again");
  await submit(page, "Inherit");
  await see(row(page, "Zaprite"), "Allowed");
});

test("content is scheduled, and an operator who is limited to a brand is moved to it", async (t) => {
  const page = await open(t, owner, "/admin/content");
  await press(page, "New content");
  await submit(page, "Save", { Title: "Sale", Starts: "2099-01-01T09:30" });
  await see(row(page, "Sale"), "Scheduled");
  await press(page, "Edit");
  await submit(page, "Save", { Starts: "" });
  await see(row(page, "Sale"), "Showing");

  await goTo(page, "Brands");
  await press(page, "New brand");
  await submit(page, "Create brand", { Name: "Tide", Code: "tide", Domains: "Pay.Tide.example" });
  await see(row(page, "Tide"), "pay.tide.example");

  const { page: theirs } = await openLive(t, support, "/admin/payments");
  await goTo(page, "Operators");
  await page.getByRole("link", { name: support.email }).click();
  await press(page, "Change brands");
  await dialog(page).getByLabel("Only some").check();
  await dialog(page).getByLabel("Tide").check();
  await submit(page, "Save", reason);
  const switcher = theirs.getByRole("combobox", { name: "Brand" });
  await switcher.locator("option[value='1']").waitFor({ state: "detached" });
  assert.equal(await switcher.inputValue(), "2");
});
