/** An edit of what has changed since it was read is refused, on any route. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { ADMIN } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";

const CONFIG = "/api/v1/brands/1/config";

/** Reads, lets a minute pass, and gives a caller who has seen no more than that. */
async function reader({ master, clock }: Bursar) {
  const readAt = (await master.get(CONFIG)).headers.get("x-read-at") ?? assert.fail();
  clock.advance(MINUTE);
  return master.with({ "x-unchanged-since": readAt });
}

test("the second of two edits is refused, with what the first made of it", async (t) => {
  const bursar = await Bursar.start(t);
  const notice = { kind: "notice", title: "Open" };
  const { id } = await bursar.master.create(`${ADMIN}/content`, notice);
  const path = `${ADMIN}/content/${id}/replace`;
  const stale = await reader(bursar);
  expectStatus(await stale.post(path, { ...notice, title: "Closed" }), 200);

  // It would put the old title back.
  const refused = await stale.post<{ error: object }>(path, { ...notice, body: "Welcome" });

  expectError(refused, 409, "changed_meanwhile");
  assert.partialDeepStrictEqual(refused.body.error, {
    message: "The master key has changed the title meanwhile. Nothing of yours was saved.",
    fields: { title: "is now “Closed”" },
  });
  expectStatus(await (await reader(bursar)).post(path, notice), 200);
  expectError(
    await stale.with({ "x-unchanged-since": "today" }).post(path, notice),
    400,
    "bad_request",
  );
});

test("edits of different fields both go through, and of two at once on one field, one", async (t) => {
  const bursar = await Bursar.start(t);
  const stale = await reader(bursar);
  const set = (config: object) => () => stale.sendJson("PATCH", CONFIG, { config });
  expectStatus(await set({ rebate_rate: "0.1" })(), 200);
  expectStatus(await set({ cashback_rate: "0.1" })(), 200);

  const { id } = await bursar.master.create(`${ADMIN}/content`, { kind: "notice", title: "Open" });
  const fresh = await reader(bursar);
  const retitle = (title: string) => () =>
    fresh.post(`${ADMIN}/content/${id}/replace`, { kind: "notice", title });
  const answers = await bursar.db.race([retitle("One"), retitle("Two")]);
  assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 409]);
});
