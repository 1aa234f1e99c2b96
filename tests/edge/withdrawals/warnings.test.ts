import assert from "node:assert/strict";
import { test } from "node:test";

import { Bursar } from "../../harness/bursar.ts";
import { API, game, unique } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";

test("an open withdrawal warns of a suspended player, and of an agent who is locked or owes", async (t) => {
  const { master, db } = await Bursar.start(t);
  const { player, act } = game(master);
  const { id } = await master.create(`${ADMIN}/agents`, { name: "Kim", commission_rate: "0.1" });
  await act(`agents/${id}/adjust`, { amount: usd("5.00") });
  const request = () => ({ amount: usd("5.00"), reference: unique() });
  await master.create(`${API}/agents/${id}/withdrawals`, request());
  const own = await master.create(`${API}/withdrawals`, {
    ...request(),
    player: await player("ada", "5.00"),
  });
  const warnings = async () =>
    (await master.list<{ warning?: string }>(`${ADMIN}/withdrawals`)).map((it) => it.warning);
  assert.deepEqual(await warnings(), [undefined, undefined]);

  await act("players/ada/suspend", { kind: "platform" });
  await act(`agents/${id}/lock`);
  assert.deepEqual(await warnings(), ["player_suspended", "agent_locked"]);

  await act(`agents/${id}/unlock`);
  await act(`withdrawals/${own.id}/review`, { verdict: "decline" });
  // As when the refund of a payment takes back its commission.
  await db.query("UPDATE ledger_accounts SET balance = -100 WHERE kind = 'agent'");
  assert.deepEqual(await warnings(), [undefined, "agent_below_zero"]);
});
