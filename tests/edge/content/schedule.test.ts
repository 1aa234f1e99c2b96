/** Notices, banners and promotions. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectInvalid, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { API } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import { HOUR } from "../../simulators/clock.ts";

test("the public sees content only while its schedule runs", async (t) => {
  const { master, anonymous, clock } = await Bursar.start(t);
  const inHours = (hours: number) => new Date(clock.now().getTime() + hours * HOUR);
  const titles = async (filters = {}) => {
    const visitor = anonymous.with({ "x-brand-id": "1" });
    const items = await visitor.list<{ title: string }>(`${API}/public/content`, filters);
    return items.map(({ title }) => title).sort();
  };
  const sale = { kind: "promotion", title: "Sale", starts_at: inHours(1), ends_at: inHours(2) };
  await master.create(`${ADMIN}/content`, sale);
  const { id } = await master.create(`${ADMIN}/content`, { kind: "notice", title: "Always" });
  expectInvalid(await master.post(`${ADMIN}/content`, { ...sale, ends_at: inHours(1) }), "ends_at");

  assert.deepEqual(await titles(), ["Always"]);
  clock.advance(HOUR);
  assert.deepEqual(await titles(), ["Always", "Sale"]);
  assert.deepEqual(await titles({ kind: "promotion" }), ["Sale"]);
  clock.advance(HOUR);
  expectStatus(
    await master.post(`${ADMIN}/content/${id}/replace`, { kind: "banner", title: "New" }),
    200,
  );
  assert.deepEqual(await titles(), ["New"]);
  expectStatus(await master.send(`${ADMIN}/content/${id}`, { method: "DELETE" }), 200);
  assert.deepEqual(await titles(), []);
});
