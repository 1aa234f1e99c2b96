import assert from "node:assert/strict";
import { test } from "node:test";

import type { Page } from "playwright-core";

import { game } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import { requestFunds } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole, useHistory } from "./harness.ts";
import { badge, dialog, goTo, press, see, submit } from "./steps.ts";

const { owner, auditor } = DEMO_ACCOUNTS;
const OPTIONAL = ["Deposits", "Withdrawals", "Agents", "Statistics", "Regions", "ARIA security"];

const listed = async (page: Page) =>
  (await page.locator("nav[aria-label=Main] a .title").allTextContents()).filter((title) =>
    OPTIONAL.includes(title),
  );

test("a brand starts with payments alone, shows what it turns on, and hides no waiting work", async (t) => {
  const { master, open } = await startConsole(t);
  await master.create(`${ADMIN}/brands`, { code: "tide", name: "Tide" });
  const there = master.with({ "x-brand-id": "2" });
  const ada = await game(there).player("ada");
  const page = await open(owner, "/admin/players/ada?brand=2");
  await see(page, "History");
  assert.deepEqual(await listed(page), []);
  assert.equal(await page.getByRole("link", { name: "Conversations" }).count(), 0);

  await goTo(page, "Settings");
  await press(page, "Edit: What the console shows");
  await dialog(page).getByRole("checkbox", { name: "Regions" }).check();
  await submit(page, "Save");
  await badge(page, "Regions", 0);
  await requestFunds(there, "deposits", ada, "1.00");
  await badge(page, "Deposits", 1);
  assert.deepEqual(await listed(page), ["Deposits", "Regions"]);
});

test("the whole sidebar fits a laptop's screen", async (t) => {
  const { open } = await useHistory(t);
  const page = await open(owner);
  assert.deepEqual(await listed(page), OPTIONAL);

  const overflow = await page.evaluate<number>(`{
    const { scrollHeight, clientHeight } = document.querySelector("nav[aria-label=Main] .groups");
    scrollHeight - clientHeight;
  }`);
  assert.equal(overflow, 0);
});

test("a preset gives exactly the scopes of a job", async (t) => {
  const { demo, master, open } = await startConsole(t);
  const page = await open(owner, "/admin/scopes");

  await page.getByLabel(`Preset for ${auditor.email}`).selectOption("Support");
  await page.getByRole("button", { name: /^Review \d+ changes/ }).click();
  await submit(page, "Apply changes", { Reason: "A new job" });
  await see(dialog(page), "2 of 2 done");

  const { roles } = await master.read<{ roles: { support: string[] } }>(`${ADMIN}/scopes`);
  const { api } = await demo.signIn(auditor);
  const { scopes } = await api.read<{ scopes: string[] }>("/api/v1/auth/me");
  assert.deepEqual(scopes.sort(), roles.support.sort());
});
