import assert from "node:assert/strict";
import { test } from "node:test";

import type { Api } from "../../harness/api.ts";
import { ADMIN } from "../../harness/shop.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { button, dialog, goTo, press, see, submit } from "./steps.ts";

const { owner, support } = DEMO_ACCOUNTS;

const entriesFor = (master: Api, action: string) => master.list(`${ADMIN}/audit`, { action });

test("a page that could not be loaded loads when the connection is back", async (t) => {
  const { open } = await startConsole(t);
  const page = await open(owner, "/admin/brands");
  await page.context().setOffline(true);
  await goTo(page, "Products and plans");
  await see(page, "Bursar cannot be reached");
  await page.context().setOffline(false);
  await see(page, "regional_owner");
});

test("a double click acts once", async (t) => {
  const { master, open } = await startConsole(t);
  const page = await open(owner, "/admin/keys");
  await press(page, "New key");
  await dialog(page).getByLabel("Name").fill("Twice");
  await button(page, "Create key").dblclick();
  await see(page, "It will not be shown again");
  assert.equal((await entriesFor(master, "key.create")).length, 1);
});

test("a retry after a lost answer acts once, and gets that answer", async (t) => {
  const { master, open } = await startConsole(t);
  const page = await open(owner, "/admin/brands");
  await page.route(
    `**${ADMIN}/brands`,
    async (route) => {
      assert.equal((await route.fetch()).status(), 201);
      await route.abort();
    },
    { times: 1 },
  );
  await press(page, "New brand");
  await submit(page, "Create brand", { Name: "Second", Code: "second" });
  await see(dialog(page), "It is safe to try again");

  await submit(page, "Create brand");
  await see(page, "The brand was created.");
  assert.equal((await entriesFor(master, "brand.create")).length, 1);
});

test("the chosen theme outlasts a reload", async (t) => {
  const { open } = await startConsole(t);
  const page = await open(support);
  await press(page, "Use the dark theme");
  await page.reload();
  await button(page, "Use the light theme").waitFor();
  assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");
});
