import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";

import type { Api } from "../../harness/api.ts";
import { ADMIN } from "../../harness/shop.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { press, see, settled, submit } from "./steps.ts";

const { auditor } = DEMO_ACCOUNTS;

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
  const [download] = await Promise.all([page.waitForEvent("download"), submit(page, "Export")]);

  const chain = await master.get(`${ADMIN}/audit/chain`);
  assert.equal(download.suggestedFilename(), "audit.jsonl");
  assert.match(chain.text, /checkpoint/);
  assert.equal(await readFile(await download.path(), "utf8"), chain.text);
});
