/** The figures of each day. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { Bursar } from "../../harness/bursar.ts";
import { desk } from "../../harness/desk.ts";
import { API, game } from "../../harness/game.ts";
import { startShop } from "../../harness/index.ts";
import { wait } from "../../harness/selling.ts";
import { ADMIN, OWNER } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

const logIn = ({ master }: Bursar, player: string) =>
  master.post(`${API}/players/${player}/logins`, { device: player });

test("a day's figures are counted when it has ended, and a refund is on its own day", async (t) => {
  const shop = await startShop(t);
  const { bursar } = shop;
  const { player, deposit, decide, withdraw, step } = {
    ...game(bursar.master),
    ...desk(bursar.master),
  };
  const { sale } = await shop.subscribed("payer", OWNER);
  const saver = await player();
  await decide(await deposit(saver, "30.00"), "approve");
  await deposit(saver, "99.00");
  const { body: withdrawal } = await withdraw(saver, "7.00");
  await step(withdrawal, "review", "approve");
  await step(withdrawal, "pay", "pay");
  await logIn(bursar, saver);
  const on = async (date: string) =>
    (await bursar.master.list<{ day: string; totals: object }>(`${ADMIN}/statistics`)).find(
      ({ day }) => day.startsWith(date),
    );
  const theTenth = () => on("2026-03-10");
  const figures = (payments: string) => ({
    day: "2026-03-10T00:00:00.000Z",
    new_players: 2,
    active_players: 1,
    totals: { payments: [usd(payments)], deposits: [usd("30.00")], withdrawals: [usd("7.00")] },
  });

  await wait(bursar, MINUTE);
  assert.equal(await theTenth(), undefined);
  await wait(bursar, DAY);
  assert.deepEqual(await theTenth(), figures("25.00"));
  await shop.paypalHook.send(sale.refund(usd("5.00")));
  await wait(bursar, DAY);
  assert.deepEqual(await theTenth(), figures("25.00"));
  assert.deepEqual((await on("2026-03-11"))?.totals, { payments: [usd("-5.00")] });
});
