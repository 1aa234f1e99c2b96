/** The daily job that gives players their levels, tags and streaks. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { API, configure, game } from "../../harness/game.ts";
import { startShop } from "../../harness/index.ts";
import { wait } from "../../harness/selling.ts";
import { ADMIN, OWNER } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";

interface Graded {
  id: string;
  level: string | null;
  tags: string[];
  streak: number;
}

const logIn = ({ master }: Bursar, player: string) =>
  master.post(`${API}/players/${player}/logins`, { device: player });

async function gradeOf({ master }: Bursar, player: string) {
  const { level, tags, streak } = await master.read<Graded>(`${ADMIN}/players/${player}`);
  return [level, tags, streak];
}

async function found({ master }: Bursar, filters: Record<string, string>) {
  return (await master.list<Graded>(`${ADMIN}/players`, filters)).map(({ id }) => id);
}

test("levels and tags follow the brand's rules, up and down", async (t) => {
  const shop = await startShop(t);
  const { bursar } = shop;
  await configure(bursar.master, {
    player_policy: {
      levels: [
        { name: "silver", min_total_paid: 5 },
        { name: "gold", min_total_paid: 25 },
      ],
      tag_rules: [
        { tag: "whale", metric: "total_paid", at_least: 20 },
        { tag: "dormant", metric: "days_since_login", at_least: 2 },
      ],
    },
  });
  const { sale } = await shop.subscribed("big", OWNER);
  await shop.subscribed("small");
  await wait(bursar, DAY);
  assert.deepEqual(await gradeOf(bursar, "big"), ["gold", ["whale"], 0]);
  assert.deepEqual(await found(bursar, { level: "silver" }), ["small"]);
  assert.deepEqual(await found(bursar, { tag: "whale" }), ["big"]);

  await shop.paypalHook.send(sale.refund());
  await logIn(bursar, "small");
  await wait(bursar, DAY);
  assert.deepEqual(await gradeOf(bursar, "big"), [null, ["dormant"], 0]);
  assert.deepEqual(await found(bursar, { tag: "whale" }), []);
  assert.deepEqual(await found(bursar, { tag: "dormant" }), ["big"]);
});

test("a streak counts days in a row, whichever days the job ran on", async (t) => {
  const bursar = await Bursar.start(t);
  const player = await game(bursar.master).player();
  const streak = async () => (await gradeOf(bursar, player))[2];
  for (const runs of [1, 0, 2]) {
    await logIn(bursar, player);
    bursar.clock.advance(DAY);
    await wait(bursar, MINUTE, runs);
  }
  assert.equal(await streak(), 3);
  assert.deepEqual(await found(bursar, { min_streak: "3" }), [player]);
  assert.deepEqual(await found(bursar, { min_streak: "4" }), []);

  await wait(bursar, DAY);
  assert.equal(await streak(), 0);
  await logIn(bursar, player);
  await wait(bursar, DAY);
  assert.equal(await streak(), 1);
});

test("more players than one run takes are all graded by the next", async (t) => {
  const bursar = await Bursar.start(t);
  const tag_rules = [{ tag: "new", metric: "days_since_joining", at_most: 7 }];
  await configure(bursar.master, { player_policy: { tag_rules } });
  for (const batch of [0, 1, 2]) {
    const players = Array.from({ length: 100 }, (_, index) => ({ id: `player-${batch}-${index}` }));
    expectStatus(await bursar.master.post(`${API}/player-batches`, { players }), 200);
  }
  await wait(bursar, MINUTE);
  assert.equal((await found(bursar, { tag: "new" })).length, 250);
  await wait(bursar, MINUTE);
  assert.equal((await found(bursar, { tag: "new" })).length, 300);
});
