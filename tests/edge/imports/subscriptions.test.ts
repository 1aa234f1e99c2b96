/** /api/v1/admin/subscription-imports. How files are read is tested in `shared`. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { FIRST_MONTH, noon, paidThrough, startShop } from "../../harness/index.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";

interface Report {
  rows: {
    row: number;
    outcome: string;
    error: string | null;
    player: string | null;
    overrides?: string;
  }[];
  next_offset: number | null;
}

test("a dry run reports each row and changes nothing, and the import then does just that", async (t) => {
  const { bursar, paypal, expectStanding, expectNoBilling, billing } = await startShop(t);
  const upload = (query: string, body: string | Buffer) =>
    bursar.master.send<Report>(`${ADMIN}/subscription-imports?${query}`, { method: "POST", body });
  const sold = (player: string | undefined, planId = CITIZEN.paypal_plan_id) => {
    const subscription = paypal.subscribe({ player, planId, price: CITIZEN.price });
    subscription.activate();
    subscription.charge().complete();
    return subscription;
  };
  const [named, nameless] = [sold("player-1"), sold(undefined)];
  for (const day of ["2026-04-10", "2026-05-10"]) {
    bursar.clock.set(noon(day));
    named.charge().complete();
  }
  paypal.api.pageSize = 2;
  const lines = [
    ["Subscription ID", "Player"],
    [named.id, ""],
    [nameless.id, "Zoë"],
    [sold(undefined).id, ""],
    [sold("player-3").id, "player-4"],
    [sold("player-5", "P-UNMAPPED").id, ""],
    ["I-DOESNOTEXIST", ""],
    ["P-APLAN", ""],
  ];
  const clean = lines.map((cells) => cells.join(",")).join("\n");
  const saved = Buffer.from(
    `\ufeff${lines.map((cells) => cells.join(";")).join("\r\n")}\r\n;\r\n`,
    "utf16le",
  );

  const dry = expectStatus(await upload("dry_run=true", clean), 200).rows;
  const expected = [
    /^imported/,
    /^imported/,
    /named a player/,
    /^imported/,
    /P-UNMAPPED/,
    /404/,
    /start with I-/,
  ];
  assert.deepEqual(
    dry.map(({ row }) => row),
    [2, 3, 4, 5, 6, 7, 8],
  );
  for (const [index, pattern] of expected.entries())
    assert.match(dry[index]?.error ?? dry[index]?.outcome ?? "", pattern);
  assert.deepEqual([dry[3]?.player, dry[3]?.overrides], ["player-4", "player-3"]);
  await expectNoBilling();

  const first = expectStatus(await upload("limit=4", saved), 200);
  const second = expectStatus(await upload(`offset=${String(first.next_offset)}`, saved), 200);
  assert.deepEqual([[...first.rows, ...second.rows], second.next_offset], [dry, null]);
  await expectStanding("player-1", paidThrough("2026-06-10"));
  await expectStanding("Zoë", { ...FIRST_MONTH, active: false, tier: "free" });

  const imported = await billing();
  const again = await upload("", JSON.stringify([named.id, { id: nameless.id, player: "Zoë" }]));
  assert.deepEqual(
    expectStatus(again, 200).rows.map(({ outcome }) => outcome),
    ["unchanged", "unchanged"],
  );
  assert.deepEqual(await billing(), imported);
  assert.match(
    expectError(await upload("", "id,subscription\n1,2"), 400, "bad_request").message,
    /Both "id" and "subscription"/,
  );
});
