import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";

import type { Api } from "../../harness/api.ts";
import { API } from "../../harness/game.ts";
import { DEMO_ACCOUNTS, startConsole, useHistory } from "./harness.ts";
import { inspect } from "./inspect.ts";
import { dialog, goTo, press, row, see, submit } from "./steps.ts";

const { owner, support } = DEMO_ACCOUNTS;
const reason = { Reason: "Checked." };

interface Settings {
  rebate_rate: string;
  frontend_config: { maintenance: boolean | null; maintenance_message: string | null };
  wallet_policy: { wallets: { name: string }[] };
}
const settings = (master: Api) => master.read<Settings>(`${API}/brands/1/config`);

test("the brand switcher changes whose data is shown, and is remembered", async (t) => {
  const { open } = await useHistory(t);
  const page = await open(support, "/admin/players");
  await see(page, "voidrunner");
  await page.getByLabel("Brand", { exact: true }).selectOption("Tidewater");
  await see(page, "kelpie");
  assert.equal(await page.getByText("voidrunner").count(), 0);

  await page.reload();
  await goTo(page, "Payments");
  await see(page, "4.50 EUR");
});

test("settings are imported only after a dry run, and an export imports as it is", async (t) => {
  const { master, open } = await startConsole(t);
  const page = await open(owner, "/admin/settings");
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
  assert.equal((await settings(master)).rebate_rate, "0");
  await submit(page, "Import 1 setting");
  await submit(page, "Close");
  assert.equal((await settings(master)).rebate_rate, "0.05");

  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Export")]);
  await press(page, "Import");
  await check(await readFile(await download.path(), "utf8"));
  await see(dialog(page), "has these settings already");
});

test("a brand inherits maintenance and providers, overrides them, and inherits again", async (t) => {
  const { master, open } = await startConsole(t);
  const page = await open(owner, "/admin/brands");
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
    const own = (await settings(master)).frontend_config;
    return [own.maintenance, own.maintenance_message];
  };
  assert.deepEqual(await maintenance("Off", true), [false, ""]);
  assert.deepEqual(await maintenance("Not set", false), [null, null]);

  await press(page, "Edit: Wallets");
  await submit(page, "Move up");
  await submit(page, "Save");
  await dialog(page).waitFor({ state: "detached" });
  assert.deepEqual(
    (await settings(master)).wallet_policy.wallets.map((it) => it.name),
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
