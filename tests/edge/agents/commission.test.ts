/** Agents: their commission, their lock, their brands and their logs. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { addBrand, desk, type Withdrawal } from "../../harness/desk.ts";
import { API, expectSoundLedger, game, type LedgerEntry, unique } from "../../harness/game.ts";
import { startShop } from "../../harness/index.ts";
import { Listener } from "../../harness/listener.ts";
import { only } from "../../harness/office.ts";
import { wait } from "../../harness/selling.ts";
import { ADMIN, OWNER } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

function tools(bursar: Bursar) {
  const { master } = bursar;
  return {
    ...game(master),
    ...desk(master),
    earned: async (agent: string) => {
      await wait(bursar, MINUTE);
      return desk(master).earnings(agent);
    },
    edit: (agent: string, body: object) =>
      master.sendJson("PATCH", `${ADMIN}/agents/${agent}`, body),
    cashOut: (agent: string, dollars: string) =>
      master.post<Withdrawal>(`${API}/agents/${agent}/withdrawals`, {
        amount: usd(dollars),
        reference: unique(),
      }),
  };
}

test("commission is earned once on each payment, and taken back as it is refunded", async (t) => {
  const shop = await startShop(t);
  const { bursar, paypalHook } = shop;
  const { agent, earned, edit } = tools(bursar);
  await shop.subscribed("player-1");
  await shop.subscribed("nobody's");
  bursar.clock.advance(MINUTE);
  const id = await agent("0.1", "player-1");
  assert.equal(await earned(id), "0.00");

  const sale = (await shop.activated("player-1", OWNER)).charge();
  const completed = sale.complete();
  await paypalHook.send(completed, completed);
  assert.equal(await earned(id), "2.50");

  expectStatus(await edit(id, { commission_rate: "0.5" }), 200);
  await paypalHook.send(sale.refund(usd("10.00")));
  assert.equal(await earned(id), "1.50");
  await paypalHook.send(sale.refund(usd("15.00")));
  assert.equal(await earned(id), "0.00");
  const log = await bursar.master.list<LedgerEntry>(`${ADMIN}/agents/${id}/ledger`);
  assert.deepEqual(log.map(({ kind, amount }) => `${kind} ${amount.amount}`).reverse(), [
    "commission 2.50",
    "commission_reversal -1.00",
    "commission_reversal -1.50",
  ]);
  await expectSoundLedger(bursar);
});

test("commission that was paid out is still taken back, and later earnings cover it", async (t) => {
  const shop = await startShop(t);
  const { agent, player, earned, cashOut, step } = tools(shop.bursar);
  const id = await agent("0.2", await player("player-1"));
  const { sale } = await shop.subscribed("player-1");
  assert.equal(await earned(id), "1.00");
  const withdrawal = expectStatus(await cashOut(id, "1.00"), 201);
  expectStatus(await step(withdrawal, "review", "approve"), 200);
  expectStatus(await step(withdrawal, "pay", "pay"), 200);

  await shop.paypalHook.send(sale.refund());
  assert.equal(await earned(id), "-1.00");
  expectError(await cashOut(id, "0.01"), 409, "insufficient_funds");
  await shop.btcpayHook.send(shop.invoice("player-1", OWNER).settle());
  assert.equal(await earned(id), "4.00");
  await wait(shop.bursar, 10 * MINUTE);
  assert.deepEqual(await shop.bursar.master.list(`${ADMIN}/alerts`), []);
});

test("a locked agent takes no players and is not paid, until unlocked", async (t) => {
  const bursar = await Bursar.start(t);
  const { agent, player, act, cashOut, step, earned } = tools(bursar);
  const id = await agent();
  await act(`agents/${id}/adjust`, { amount: usd("9.00") });
  const overdraw = { amount: usd("-9.01"), reason: "Too much" };
  expectError(
    await bursar.master.post(`${ADMIN}/agents/${id}/adjust`, overdraw),
    409,
    "insufficient_funds",
  );
  const [first, second] = [await cashOut(id, "4.00"), await cashOut(id, "3.00")];
  expectStatus(await step(first.body, "review", "approve"), 200);

  await act(`agents/${id}/lock`);
  for (const answer of [
    await cashOut(id, "1.00"),
    await step(first.body, "pay", "pay"),
    await step(second.body, "review", "approve"),
    await bursar.master.post(`${ADMIN}/players/${await player()}/agent`, { agent: id }),
  ]) {
    assert.match(expectError(answer, 409, "conflict").message, /locked/);
  }
  expectStatus(await step(second.body, "review", "decline"), 200);
  await act(`agents/${id}/unlock`);
  expectStatus(await step(first.body, "pay", "pay"), 200);
  assert.equal(await earned(id), "5.00");
});

test("an agent serves the brands on their list, with a balance in each", async (t) => {
  const shop = await startShop(t);
  const { bursar } = shop;
  const { agent, player, act, edit, earned } = tools(bursar);
  const other = await addBrand(bursar.master);
  const id = await agent("0.1", await player("player-1"));
  await act(`agents/${id}/adjust`, { amount: usd("2.00") });
  expectError(await other.api.get(`${ADMIN}/agents/${id}`), 404, "not_found");
  expectInvalid(await edit(id, { brands: [1, 99] }), "brands");

  expectStatus(await edit(id, { brands: [other.id] }), 200);
  assert.equal(await desk(other.api).earnings(id), "0.00");
  assert.deepEqual(await other.api.list(`${ADMIN}/players`, { agent: id }), []);
  const theirs = await bursar.master.list<{ id: string }>(`${ADMIN}/players`, { agent: id });
  assert.equal(only(theirs).id, "player-1");
  await shop.subscribed("player-1");
  assert.equal(await earned(id), "2.00");
});

test("a password reset is a command to the app, and logins are logged", async (t) => {
  const bursar = await Bursar.start(t);
  const { agent, act } = tools(bursar);
  const id = await agent();
  const listener = await Listener.add(bursar, "app.example.com", ["agent.password_reset"]);
  await act(`agents/${id}/reset-password`);
  assert.equal(only(await listener.take()).data.agent, id);

  const login = { at: bursar.clock.now(), device: "laptop" };
  for (let sent = 0; sent < 2; sent += 1) {
    assert.ok((await bursar.master.post(`${API}/agents/${id}/logins`, login)).status < 300);
  }
  const logins = await bursar.master.list<{ at: string }>(`${ADMIN}/agents/${id}/logins`);
  assert.equal(only(logins).at, login.at.toISOString());
});
