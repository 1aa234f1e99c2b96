import assert from "node:assert/strict";
import { test } from "node:test";

import { ADMIN } from "../../harness/shop.ts";
import { soldAtPayPal } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { inspect } from "./inspect.ts";
import {
  button,
  dialog,
  goTo,
  openLive,
  press,
  row,
  see,
  settled,
  signIn,
  submit,
} from "./steps.ts";

const { owner, support } = DEMO_ACCOUNTS;

test("an edit of what another has changed is refused and shown, and can then replace it", async (t) => {
  const { master, open } = await startConsole(t);
  const { id } = await master.create(`${ADMIN}/content`, { kind: "notice", title: "Open" });
  const titles = async () =>
    (await master.list<{ title: string }>(`${ADMIN}/content`)).map((it) => it.title);
  const page = await open(owner, "/admin/content");
  await press(row(page, "Open"), "Edit");
  await master.post(`${ADMIN}/content/${id}/replace`, { kind: "notice", title: "Closed" });

  await submit(page, "Save", { Title: "Open late" });
  await see(dialog(page).getByRole("alert"), "Title is now “Closed”.");
  assert.deepEqual(await titles(), ["Closed"]);
  assert.deepEqual(await inspect(page, "changed-meanwhile"), []);

  await submit(page, "Replace their change");
  // One's own earlier edit is no rival.
  await press(row(page, "Open late"), "Edit");
  await submit(page, "Save", { Title: "Open early" });
  await row(page, "Open early").waitFor();
});

test("input survives a new sign-in, and ticked scopes survive leaving the page", async (t) => {
  const { master, visit } = await startConsole(t);
  const { page } = await openLive(visit, owner, "/admin/scopes");
  const { id } = (await (await page.request.get("/api/v1/auth/me")).json()) as { id: string };
  const box = page.getByLabel(`admin.keys.view for ${support.email}`);
  await box.check();
  await goTo(page, "API keys");
  await press(page, "New key");
  await dialog(page).getByLabel("Name").fill("Reports");
  await dialog(page).getByLabel("Read only").check();

  await master.post(`/api/v1/users/${id}/sign-out`);
  await see(page, "Your session has ended");
  await signIn(page, owner);
  await see(page, "What you typed in “New API key” has been kept");
  await press(page, "New key");
  await submit(page, "Create key");

  await see(page, "It will not be shown again");
  for (const key of ["Escape", "Escape", "Escape"]) await page.keyboard.press(key);
  await see(dialog(page), "Have you saved it?");
  await submit(page, "I have saved it");
  await see(row(page, "Reports"), "Read only");
  assert.equal(await page.getByText("has been kept").count(), 0);

  await goTo(page, "Scopes");
  await button(page, "Review 1 change").waitFor();
  assert.equal(await box.isChecked(), true);
});

test("an open list gets what the feed does not count", async (t) => {
  const { shop, open } = await startConsole(t);
  const page = await open(support);
  await page.clock.install();
  await goTo(page, "Webhook log");
  await settled(page);
  await see(page, "No webhooks yet");

  await shop.paypalHook.send(...soldAtPayPal(shop, "ada").events);
  await page.clock.fastForward(15_000);

  await row(page, "PAYMENT.SALE.COMPLETED").waitFor({ timeout: 10_000 });
});
