/** Money moves once, never below zero, and the database holds to that whoever writes. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { API, expectSoundLedger, game, type LedgerEntry } from "../../harness/game.ts";
import { Listener } from "../../harness/listener.ts";
import { only } from "../../harness/office.ts";
import { alertKinds, keyed, wait } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

async function start(t: TestContext) {
  const bursar = await Bursar.start(t);
  const tools = game(bursar.master);
  await tools.player("ada", "10.00");
  const { api } = await keyed(bursar, "app");
  const post = (kind: string, reference: string, dollars: string, more = {}) =>
    api.post<{ entries: LedgerEntry[] }>(`${API}/players/ada/${kind}`, {
      reference,
      amount: usd(dollars),
      ...more,
    });
  return { bursar, ...tools, post };
}

test("wallets list main first, and the log has each line with its balance", async (t) => {
  const { bursar, player, post } = await start(t);
  const wallets = (id: string) => bursar.master.list(`${ADMIN}/players/${id}/wallets`);
  assert.deepEqual(await wallets(await player()), [{ name: "main", balance: usd("0.00") }]);

  const app = await Listener.add(bursar, "game.example.com", ["wallet.posted"]);
  expectStatus(await post("credits", "quest-1", "2.50", { wallet: "bonus" }), 201);
  assert.deepEqual(only(await app.take()).data.to, {
    kind: "player",
    holder: "ada",
    wallet: "bonus",
  });
  const { entries } = expectStatus(await post("debits", "shop-1", "4.00"), 201);
  assert.deepEqual(
    entries.map(({ balance }) => balance),
    [usd("6.00")],
  );
  assert.deepEqual(await wallets("ada"), [
    { name: "main", balance: usd("6.00") },
    { name: "bonus", balance: usd("2.50") },
  ]);
  const log = await bursar.master.list<LedgerEntry>(`${ADMIN}/ledger`, {
    player: "ada",
    limit: "2",
  });
  assert.deepEqual(
    log.map(({ kind, amount, balance }) => `${kind} ${amount.amount} ${balance.amount}`),
    ["debit -4.00 6.00", "credit 2.50 2.50", "adjustment 10.00 10.00"],
  );
});

test("the app's reference moves money once, however late or often it comes", async (t) => {
  const { bursar, post, balance } = await start(t);
  const twins = await bursar.db.race([1, 2, 3].map(() => () => post("debits", "shop-1", "10.00")));
  await wait(bursar, 30 * DAY);
  const answers = [...twins, await post("debits", "shop-1", "10.00")];
  assert.equal(new Set(answers.map((answer) => JSON.stringify(expectStatus(answer, 201)))).size, 1);

  expectError(await post("credits", "shop-1", "10.00"), 422, "idempotency_key_reused");
  expectError(await post("debits", "shop-1", "9.00"), 422, "idempotency_key_reused");
  assert.equal(await balance("ada"), "0.00");
});

test("an adjustment happens once, whether its commit fails before or after saving", async (t) => {
  const { bursar, balance } = await start(t);
  for (const when of ["before", "after"] as const) {
    const api = bursar.master.with({ "idempotency-key": when });
    const adjust = () =>
      api.post(`${ADMIN}/players/ada/adjust`, { amount: usd("-1.00"), reason: "Fine." });
    await bursar.db.withFault({ when, times: 1 }, adjust);
    assert.deepEqual(expectStatus(await adjust(), 200), expectStatus(await adjust(), 200));
  }
  assert.equal(await balance("ada"), "8.00");
});

test("30 debits that all saw enough money take only what there is", async (t) => {
  const { bursar, post, balance } = await start(t);
  const debits = Array.from({ length: 30 }, (_, n) => () => post("debits", `shop-${n}`, "1.00"));
  const refused = (await bursar.db.race(debits)).filter(({ status }) => status !== 201);
  assert.equal(refused.length, 20);
  for (const answer of refused) expectError(answer, 409, "insufficient_funds");
  assert.equal(await balance("ada"), "0.00");
  assert.deepEqual(await expectSoundLedger(bursar), { brand: 0, player: 0 });
});

test("nothing, less than nothing and too much are refused", async (t) => {
  const { bursar, post, balance } = await start(t);
  const adjust = (dollars: string) =>
    bursar.master.post(`${ADMIN}/players/ada/adjust`, { amount: usd(dollars), reason: "Oops." });
  expectInvalid(await adjust("0.00"), "amount");
  expectInvalid(await adjust("90071992547409.91"), "amount");
  expectError(await adjust("-10.01"), 409, "insufficient_funds");
  expectInvalid(await post("credits", "a", "-1.00"), "amount");
  expectInvalid(await post("debits", "a", "-1.00"), "amount");
  assert.equal(await balance("ada"), "10.00");
});

test("the database refuses to unbalance, overdraw or rewrite the ledger", async (t) => {
  const { bursar } = await start(t);
  const overdraft = `INTO ledger_postings (id, brand_id, kind, from_kind, from_holder, from_wallet, to_kind,
      to_holder, to_wallet, amount, currency, actor, created_at)
    VALUES ('x', 1, 'debit', 'player', 'ada', 'main', 'brand', '', 'app', 1001, 'USD', 'x', '')`;
  const before = await bursar.db.dump();
  for (const [sql, refusal] of [
    [`INSERT ${overdraft}`, /out of range/],
    [`INSERT OR IGNORE ${overdraft}`, /out of range/],
    ["UPDATE ledger_accounts SET balance = -1 WHERE kind = 'player'", /CHECK/],
    ["INSERT INTO ledger_entries SELECT NULL, 1, 1, 1, 'player', 'ada', 5, 5", /append-only/],
    ["INSERT INTO ledger_entries SELECT NULL, 1, 99, 1, 'player', 'ada', 5, 5", /FOREIGN KEY/],
    ...["ledger_postings", "ledger_entries"].flatMap((table) =>
      [
        `UPDATE ${table} SET amount = 1`,
        `DELETE FROM ${table}`,
        `REPLACE INTO ${table} SELECT * FROM ${table}`,
      ].map((sql) => [sql, /append-only/] as const),
    ),
  ] as const) {
    await assert.rejects(bursar.db.query(sql), refusal, sql);
  }
  assert.deepEqual(await bursar.db.dump(), before);
});

test("a balance that differs from the ledger raises an alert until it is mended", async (t) => {
  const { bursar } = await start(t);
  const alertsAfter = async (...statements: string[]) => {
    for (const sql of statements) await bursar.db.query(sql);
    await wait(bursar, 10 * MINUTE);
    return alertKinds(bursar);
  };
  const setBalance = (cents: number) =>
    `UPDATE ledger_accounts SET balance = ${cents} WHERE holder = 'ada'`;
  assert.deepEqual(await alertsAfter(), []);
  assert.deepEqual(await alertsAfter(setBalance(1001)), ["ledger_mismatch"]);
  assert.deepEqual(await alertsAfter(setBalance(1000)), []);
  assert.deepEqual(
    await alertsAfter(
      "DROP TRIGGER ledger_entries_no_update",
      "UPDATE ledger_entries SET amount = 5000, balance = 5000 WHERE holder = 'ada'",
      setBalance(5000),
    ),
    ["ledger_mismatch"],
  );
});
