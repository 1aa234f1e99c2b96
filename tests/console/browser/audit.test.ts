import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";

import type { Api } from "../../harness/api.ts";
import { ADMIN } from "../../harness/shop.ts";
import { DAY } from "../../simulators/clock.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { badge, dialog, goTo, openLive, press, see, settled, submit } from "./steps.ts";

const { auditor, owner, support } = DEMO_ACCOUNTS;

interface Item {
  seq: number;
  review: { note: string | null };
}

const queue = (master: Api, state: string) => master.list<Item>(`${ADMIN}/review-queue`, { state });

test("the review queue is worked by keyboard", async (t) => {
  const { master, open } = await startConsole(t);
  const [first, second, third] = await queue(master, "pending");
  const page = await open(auditor, "/admin/review-queue");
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
    (await queue(master, "acknowledged")).map(({ seq }) => seq),
    [second?.seq],
  );
  assert.deepEqual(
    (await queue(master, "flagged")).map(({ seq, review }) => [seq, review.note]),
    [[third?.seq, "far too many scopes"]],
  );
  assert.equal((await queue(master, "pending"))[0]?.seq, first?.seq);
});

test("the whole audit log is exported with its checkpoints", async (t) => {
  const { master, open } = await startConsole(t);
  const page = await open(auditor, "/admin/audit");
  await press(page, "Export");
  await dialog(page).getByLabel("The whole log").check();
  const [download] = await Promise.all([page.waitForEvent("download"), submit(page, "Export")]);

  const chain = await master.get(`${ADMIN}/audit/chain`);
  assert.equal(download.suggestedFilename(), "audit.jsonl");
  assert.match(chain.text, /checkpoint/);
  assert.equal(await readFile(await download.path(), "utf8"), chain.text);
});

test("a flag on the item that is on screen is shown, answered and kept", async (t) => {
  const { demo, master, open, visit } = await startConsole(t);
  const { api } = await demo.signIn(support);
  const { id } = await api.read<{ id: string }>("/api/v1/auth/me");
  const body = { scopes: ["admin.scopes.revoke"] };
  await master.post(`${ADMIN}/operators/${id}/grant`, body);
  await api.post(`${ADMIN}/operators/${id}/revoke`, body);
  const pending = await queue(master, "pending");
  const sentence = `${support.email} revoked admin.scopes.revoke from ${support.email}.`;
  const { page } = await openLive(visit, auditor, "/admin/review-queue");
  const listed = page.getByRole("button", { name: sentence });
  await listed.click();

  await master.post(`${ADMIN}/review-queue/${pending.at(-1)?.seq}/flag`, { reason: "Why so?" });
  await badge(page, "Review queue", pending.length - 1);
  await listed.waitFor({ state: "detached" });
  await see(page, "Why so?");
  await settled(page);
  await page.keyboard.press("a");
  await see(page.getByRole("alert"), "has flagged this meanwhile");
  assert.deepEqual(await queue(master, "acknowledged"), []);

  const theirs = await open(support);
  await see(theirs, "An action of yours was flagged");
  await press(theirs, "Reply");
  await submit(theirs, "Send reply", { Reply: "I no longer need it." });
  await see(theirs, "You have answered a flag");

  await page.getByRole("link", { name: /^Flagged/ }).click();
  await see(page, "I no longer need it.");
  await press(page, "Acknowledge");
  await see(page, "Acknowledged.");
  await page.getByRole("link", { name: "Acknowledged" }).click();
  for (const said of ["Why so?", "I no longer need it."]) await see(page, said);
});

test("a person's activity and overdue reviews reach across brands, and the export is of the screen", async (t) => {
  const { demo, master, open } = await startConsole(t);
  await master.create(`${ADMIN}/brands`, { code: "tide", name: "Tide" });
  const { api } = await demo.signIn(owner);
  await api.with({ "x-brand-id": "2" }).create(`${ADMIN}/keys`, { name: "Reef", role: "app" });
  await demo.shiftClock(8 * DAY);
  const sentence = `${owner.email} created the key “Reef”, with the role app.`;

  const page = await open(auditor);
  await see(page, "1 review overdue in other brands");
  await goTo(page, "Operators");
  await page.getByRole("link", { name: owner.email }).click();
  await page.getByRole("link", { name: "View activity" }).click();
  await page.getByLabel("Action").fill("created");
  await page.keyboard.press("Enter");
  await page.waitForURL(/action=created/);
  await see(page.getByRole("row", { name: "Tide" }), sentence);

  await press(page, "Export");
  const [download] = await Promise.all([page.waitForEvent("download"), submit(page, "Export")]);
  const lines = (await readFile(await download.path(), "utf8")).trim().split("\r\n");
  assert.deepEqual([lines.length, lines[1]?.includes(sentence)], [2, true]);
});
