/** Which wallets a brand has, and what each may be used for. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { desk } from "../../harness/desk.ts";
import { API, configure, game, unique } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";

test("the wallet policy orders spending and limits withdrawals, and moves no money", async (t) => {
  const { master, db } = await Bursar.start(t);
  const player = await game(master).player("player-1", "5.00");
  const post = (action: string, dollars: string, wallet?: string) =>
    master.post(`${API}/players/${player}/${action}`, {
      reference: unique(),
      amount: usd(dollars),
      wallet,
    });
  const balances = async () => {
    const wallets = await master.list<{ name: string; balance: { amount: string } }>(
      `${ADMIN}/players/${player}/wallets`,
    );
    return wallets.map(({ name, balance }) => `${name} ${balance.amount}`);
  };
  expectStatus(await post("credits", "3.00", "bonus"), 201);
  expectInvalid(await post("credits", "3.00", "vault"), "wallet");
  expectInvalid(await desk(master).withdraw(player, "1.00", { wallet: "bonus" }), "wallet");

  const ledger = await db.query("SELECT * FROM ledger_entries");
  const wallet = (name: string) => ({ name, withdrawable: true, transferable: true });
  await configure(master, { wallet_policy: { wallets: [wallet("bonus"), wallet("main")] } });
  assert.deepEqual(await db.query("SELECT * FROM ledger_entries"), ledger);

  expectStatus(await desk(master).withdraw(player, "1.00", { wallet: "bonus" }), 201);
  expectError(await post("debits", "7.01"), 409, "insufficient_funds");
  expectStatus(await post("debits", "3.00"), 201);
  assert.deepEqual(await balances(), ["main 4.00", "bonus 0.00"]);
});
