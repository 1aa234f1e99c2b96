import assert from "node:assert/strict";
import { test } from "node:test";

import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { button, dialog, goTo, openLive, press, row, see, submit } from "./steps.ts";

const { owner, support, stranger } = DEMO_ACCOUNTS;
const reason = { Reason: "Checked." };

test("a scope is granted in the grid, and the audit log shows before and after", async (t) => {
  const { demo, open } = await startConsole(t);
  const page = await open(owner, "/admin/scopes");
  await page.getByLabel(`admin.keys.view for ${support.email}`).check();
  await page.getByLabel(`admin.regions.view for ${support.email}`).uncheck();
  await press(page, "Review 2 changes");
  await submit(page, "Apply changes", { Reason: "New duties" });
  await see(dialog(page), "2 of 2 done");
  await submit(page, "Done");

  const { scopes } = await (
    await demo.signIn(support)
  ).api.read<{ scopes: string[] }>("/api/v1/auth/me");
  assert.deepEqual(
    [scopes.includes("admin.keys.view"), scopes.includes("admin.regions.view")],
    [true, false],
  );

  await goTo(page, "Audit log");
  await press(page, `${owner.email} revoked admin.regions.view from ${support.email}.`);
  await see(dialog(page), "New duties");
  assert.deepEqual(await dialog(page).locator("del, ins").allInnerTexts(), ["admin.regions.view"]);
  assert.equal(await dialog(page).locator("del").count(), 1);
});

test("a key's token is shown once, and stops working when it is revoked", async (t) => {
  const { demo, open } = await startConsole(t);
  const page = await open(owner, "/admin/keys");
  await press(page, "New key");
  await submit(page, "Create key", { Name: "Game server" });
  const token = await page.getByRole("group", { name: "Token" }).locator("code").innerText();
  const ask = async () =>
    (await demo.anonymous.as(token).with({ "x-brand-id": "1" }).get("/api/v1/entitlements/anyone"))
      .status;
  assert.equal(await ask(), 200);
  await submit(page, "I have saved it");
  assert.ok(!(await page.content()).includes(token));

  await press(row(page, "Game server"), "Revoke");
  await submit(page, "Revoke key");
  assert.equal(await ask(), 200, "it went ahead without a reason");
  await submit(page, "Revoke key", { Reason: "Leaked" });
  await see(page, "The key was revoked.");
  assert.equal(await ask(), 401);
});

test("the allowlist lets someone in, and ending their session puts them out", async (t) => {
  const { demo, open } = await startConsole(t);
  const page = await open(owner, "/admin/allowlist");
  await press(page, "Add entry");
  await dialog(page).getByRole("textbox", { name: "E-mail address" }).fill(stranger.email);
  await submit(page, "Add entry");
  await row(page, stranger.email).waitFor();
  const { api } = await demo.signIn(stranger);

  await goTo(page, "Operators");
  await page.getByRole("link", { name: stranger.email }).click();
  await press(page, "End session");
  await submit(page, "End session", { Reason: "Lost laptop" });
  await see(page, "Not signed in anywhere.");
  assert.equal((await api.get("/api/v1/auth/me")).status, 401);
});

test("a refusal shows in place, and a button that may not be used names its scope", async (t) => {
  const { open } = await startConsole(t);
  const page = await open(support, "/admin/audit");
  await see(page.getByRole("main"), "It needs the scope admin.audit.view");

  await goTo(page, "Products and plans");
  await button(page, "New product").focus();
  await see(page.getByRole("tooltip"), "This needs the scope products:write.");
  await page.keyboard.press("Enter");
  assert.equal(await dialog(page).count(), 0);
});

test("an operator who is limited to a brand is moved to it", async (t) => {
  const { open, visit } = await startConsole(t);
  const page = await open(owner, "/admin/brands");
  await press(page, "New brand");
  await submit(page, "Create brand", { Name: "Tide", Code: "tide", Domains: "Pay.Tide.example" });
  await see(row(page, "Tide"), "pay.tide.example");

  const { page: theirs } = await openLive(visit, support, "/admin/payments");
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
