import assert from "node:assert/strict";
import { test } from "node:test";

import type { Page } from "playwright-core";

import { DEMO_ACCOUNTS, useHistory } from "./harness.ts";
import { dialog, goTo, press, see, signIn } from "./steps.ts";

const { owner, support } = DEMO_ACCOUNTS;
const switcher = (page: Page) => page.getByRole("combobox", { name: "Brand", exact: true });

test("each tab keeps its brand through a reload, a new tab, Back and a new sign-in", async (t) => {
  const { demo, open } = await useHistory(t);
  const first = await open(support, "/admin/players");
  await see(first, "voidrunner");
  assert.equal(first.url(), `${demo.url}/admin/players?brand=1`);

  const second = await first.context().newPage();
  await second.goto("/admin/players");
  await switcher(second).selectOption("Tidewater");
  await see(second, "kelpie");
  const link = await first.getByRole("link", { name: "voidrunner" }).getAttribute("href");
  assert.equal(link, "/admin/players/voidrunner?brand=1");
  const payments = second.getByRole("link", { name: "Payments" });
  assert.equal(await payments.getAttribute("href"), "/admin/payments?brand=2");

  await first.reload();
  await see(first, "voidrunner");
  await second.reload();
  await see(second, "kelpie");
  await second.goBack();
  await see(second, "voidrunner");
  await second.goForward();
  await see(second, "kelpie");
  await second.close();

  await press(first, "Sign out");
  await signIn(first, support);
  await see(first, "voidrunner");
});

test("an address of a brand that is out of reach is not read as another brand's", async (t) => {
  const { demo, open } = await useHistory(t);
  const page = await open(support, "/admin/players/kelpie?brand=9");
  await see(page, "That address is of a brand that you cannot reach.");
  assert.equal(page.url(), `${demo.url}/admin/players?brand=1`);
});

test("a dialog names the brand that it changes", async (t) => {
  const { open } = await useHistory(t);
  const page = await open(owner, "/admin/players?brand=2");
  const expectPlace = async (place: string) => {
    await dialog(page).getByText(place, { exact: true }).waitFor();
    await press(dialog(page), "Cancel");
  };

  await press(page, "New player");
  await expectPlace("In Tidewater");
  await press(page, "Import");
  await expectPlace("In Tidewater");
  await goTo(page, "Operators");
  await press(page, "Invite operator");
  await expectPlace("For every brand");

  await switcher(page).selectOption("1");
  await goTo(page, "Brands");
  await press(page.getByRole("row", { name: "Tidewater" }), "Disable");
  await expectPlace("In Tidewater");
});
