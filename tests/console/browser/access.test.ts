import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";

import { startDemo } from "../../demo/stack.ts";
import { ADMIN } from "../../harness/shop.ts";
import {
  DEMO_ACCOUNTS,
  dialog,
  goTo,
  press,
  row,
  see,
  settled,
  submit,
  useConsole,
} from "./harness.ts";

const demo = await startDemo();
const { open } = await useConsole(demo);
const { owner, support, auditor, stranger } = DEMO_ACCOUNTS;

interface Item {
  seq: number;
  review: { note: string | null };
}

const queue = (state: string) => demo.master.list<Item>(`${ADMIN}/review-queue`, { state });

test("a scope is granted in the grid, and the audit log shows before and after", async (t) => {
  const page = await open(t, owner, "/admin/scopes");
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
  await press(row(page, "scope.revoke"), "scope.revoke");
  await see(dialog(page), "New duties");
  assert.deepEqual(await dialog(page).locator("del, ins").allInnerTexts(), ["admin.regions.view"]);
  assert.equal(await dialog(page).locator("del").count(), 1);
});

test("the review queue is worked by keyboard", async (t) => {
  const [first, second, third] = await queue("pending");
  const page = await open(t, auditor, "/admin/review-queue");
  await settled(page);

  await page.keyboard.press("j");
  await page.keyboard.press("a");
  await see(page, "Acknowledged.");
  await settled(page);
  await page.keyboard.press("f");
  await page.keyboard.type("far too many scopes");
  await page.keyboard.press("Enter");
  await see(page, "Flagged.");

  assert.deepEqual(
    (await queue("acknowledged")).map(({ seq }) => seq),
    [second?.seq],
  );
  assert.deepEqual(
    (await queue("flagged")).map(({ seq, review }) => [seq, review.note]),
    [[third?.seq, "far too many scopes"]],
  );
  assert.equal((await queue("pending"))[0]?.seq, first?.seq);
});

test("a key's token is shown once, and stops working when it is revoked", async (t) => {
  const page = await open(t, owner, "/admin/keys");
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
  const page = await open(t, owner, "/admin/allowlist");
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

test("the whole audit log is exported with its checkpoints", async (t) => {
  const page = await open(t, auditor, "/admin/audit");
  await press(page, "Export");
  const [download] = await Promise.all([page.waitForEvent("download"), submit(page, "Export")]);

  const chain = await demo.master.get(`${ADMIN}/audit/chain`);
  assert.equal(download.suggestedFilename(), "audit.jsonl");
  assert.match(chain.text, /checkpoint/);
  assert.equal(await readFile(await download.path(), "utf8"), chain.text);
});
