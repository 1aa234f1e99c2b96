/** Withdrawals hold their funds, then pass two steps. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { desk, type Withdrawal } from "../../harness/desk.ts";
import { configure, expectSoundLedger, game } from "../../harness/game.ts";
import { Listener } from "../../harness/listener.ts";
import { Office, only } from "../../harness/office.ts";
import { ADMIN } from "../../harness/shop.ts";

const PLAYER = "player-1";

async function startWithTenDollars(t: TestContext) {
  const bursar = await Bursar.start(t);
  const tools = { ...game(bursar.master), ...desk(bursar.master) };
  await tools.player(PLAYER, "10.00");
  const held = async (dollars: string) => expectStatus(await tools.withdraw(PLAYER, dollars), 201);
  return { bursar, ...tools, held };
}

test("each step has its own scope, and the app hears of each", async (t) => {
  const office = await Office.start(t);
  const listener = await Listener.add(office.bursar, "app.example.com", ["withdrawal.changed"]);
  const reviewer = await office.hire(["admin.withdrawals.review"]);
  const payer = await office.hire(["admin.withdrawals.pay"]);
  await game(office.master).player(PLAYER, "10.00");
  const note = "To the account ending in 4417";
  const withdrawal = expectStatus(
    await desk(office.master).withdraw(PLAYER, "4.00", { note }),
    201,
  );
  assert.deepEqual(await expectSoundLedger(office.bursar), {
    brand: -1000,
    escrow: 400,
    player: 600,
  });

  expectError(await desk(payer.api).step(withdrawal, "pay", "pay"), 409, "conflict");
  expectError(await desk(payer.api).step(withdrawal, "review", "approve"), 403, "forbidden");
  expectStatus(await desk(reviewer.api).step(withdrawal, "review", "approve"), 200);
  expectError(await desk(reviewer.api).step(withdrawal, "pay", "pay"), 403, "forbidden");
  await office.bursar.settle();
  expectStatus(await desk(payer.api).step(withdrawal, "pay", "pay"), 200);

  const paid = only(await office.master.list<Withdrawal>(`${ADMIN}/withdrawals`));
  assert.deepEqual(
    [paid.status, paid.reviewed_by, paid.settled_by, paid.note],
    ["paid", reviewer.id, payer.id, note],
  );
  assert.deepEqual(await expectSoundLedger(office.bursar), { brand: -600, escrow: 0, player: 600 });
  const heard = (await listener.take()).map(({ data }) => data.status);
  assert.deepEqual(heard, ["requested", "approved", "paid"]);
  assert.doesNotMatch(JSON.stringify(await office.bursar.db.dump()), /ending in 4417/);
});

test("declining at either step releases the funds, once", async (t) => {
  const { bursar, held, step, balance } = await startWithTenDollars(t);
  const [early, late] = [await held("4.00"), await held("6.00")];
  expectStatus(await step(early, "review", "decline"), 200);
  assert.equal(await balance(PLAYER), "4.00");
  expectStatus(await step(late, "review", "approve"), 200);
  expectStatus(await step(late, "pay", "decline"), 200);

  for (const withdrawal of [early, late]) {
    expectError(await step(withdrawal, "review", "decline"), 409, "conflict");
    expectError(await step(withdrawal, "pay", "pay"), 409, "conflict");
  }
  assert.deepEqual(await expectSoundLedger(bursar), { brand: -1000, escrow: 0, player: 1000 });
});

test("of acts at the same moment, one counts", async (t) => {
  const { bursar, withdraw, step, balance } = await startWithTenDollars(t);
  const requests = await bursar.db.race([1, 2, 3].map(() => () => withdraw(PLAYER, "6.00")));
  assert.deepEqual(requests.map(({ status }) => status).sort(), [201, 409, 409]);
  const withdrawal = only(requests.filter(({ status }) => status === 201)).body;

  const race = async (name: "review" | "pay", verdicts: string[]) => {
    const answers = await bursar.db.race(verdicts.map((it) => () => step(withdrawal, name, it)));
    return only(answers.filter(({ status }) => status !== 409)).body.status;
  };
  assert.equal(await race("review", ["approve", "approve"]), "approved");
  const end = await race("pay", ["pay", "decline", "pay", "decline"]);
  assert.equal(await balance(PLAYER), end === "paid" ? "4.00" : "10.00");
  assert.equal((await expectSoundLedger(bursar)).escrow, 0);
});

test("a request is refused beyond the funds, the limits or the player's standing", async (t) => {
  const { bursar, withdraw, act, balance } = await startWithTenDollars(t);
  const repeated = () => withdraw(PLAYER, "5.00", { reference: "out-1" });
  const { id } = expectStatus(await repeated(), 201);
  expectError(await withdraw(PLAYER, "5.01"), 409, "insufficient_funds");
  expectError(
    await withdraw(PLAYER, "1.00", { reference: "out-1" }),
    422,
    "idempotency_key_reused",
  );

  await configure(bursar.master, { payment_policy: { withdrawal_max_amount: 2 } });
  expectInvalid(await withdraw(PLAYER, "2.01"), "amount");
  await act(`players/${PLAYER}/suspend`, { kind: "platform" });
  expectError(await withdraw(PLAYER), 409, "conflict");
  await configure(bursar.master, { feature_policy: { withdrawals: false } });
  expectError(await withdraw(PLAYER), 403, "switched_off");

  assert.equal(expectStatus(await repeated(), 201).id, id);
  assert.equal(await balance(PLAYER), "5.00");
});

test("a player is not merged away while funds are held for them", async (t) => {
  const { bursar, held, player, step, act, balance } = await startWithTenDollars(t);
  const [withdrawal, into] = [await held("4.00"), await player()];
  const merge = await bursar.master.post(`${ADMIN}/players/${PLAYER}/merge`, {
    into,
    reason: "One person",
  });
  assert.match(expectError(merge, 409, "conflict").message, /withdrawal/);

  expectStatus(await step(withdrawal, "review", "decline"), 200);
  await act(`players/${PLAYER}/merge`, { into });
  assert.equal(await balance(into), "10.00");
});
