/** Moving assets and merging accounts: all of it or none, as the preview said. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { API, expectSoundLedger, game } from "../../harness/game.ts";
import { FREE, paidThrough, startShop } from "../../harness/index.ts";
import { only } from "../../harness/office.ts";
import { must, wait } from "../../harness/selling.ts";
import { ADMIN, OWNER } from "../../harness/shop.ts";
import { DAY } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

const ADA = `${ADMIN}/players/ada`;
const reason = "She lost her old account.";

async function start(t: TestContext) {
  const shop = await startShop(t);
  const tools = game(shop.bursar.master);
  await tools.player("ada", "10.00");
  await tools.player("grace");
  const owners = async () => {
    await shop.putOffReconciliation();
    return (await tools.regions()).map(({ owner, status }) => `${owner} ${status}`);
  };
  const subscriptionOf = async (player: string) =>
    must((await shop.entitlement(player)).subscriptions[0]).id;
  return { ...shop, ...tools, owners, subscriptionOf };
}

test("a transfer is previewed, happens whole or not at all, and outlasts PayPal's next event", async (t) => {
  const shop = await start(t);
  const { bursar, balance, owners } = shop;
  const { subscription } = await shop.subscribed("ada", OWNER);
  const body = {
    to: "grace",
    balances: [{ name: "main", balance: usd("4.00") }],
    subscriptions: [await shop.subscriptionOf("ada")],
    reason,
  };
  const transfer = (more = {}) =>
    bursar.master.post<{ regions: unknown[] }>(`${ADA}/transfer`, { ...body, ...more });

  const dump = () =>
    bursar.db.dump({ except: ["audit_entries", "audit_seals", "audit_checkpoints", "log_hours"] });
  const before = await dump();
  const preview = expectStatus(await transfer({ dry_run: true }), 200);
  assert.equal(preview.regions.length, 1);
  expectError(
    await transfer({ balances: [{ name: "main", balance: usd("10.01") }] }),
    409,
    "insufficient_funds",
  );
  expectInvalid(
    await transfer({ balances: [{ name: "main", balance: usd("-1.00") }] }),
    "balances",
  );
  expectInvalid(await transfer({ to: "ada" }), "to");
  expectError(
    await bursar.db.withInsertsRefused("ledger_postings", transfer),
    503,
    "storage_unavailable",
  );
  assert.deepEqual(await dump(), before);

  assert.deepEqual(expectStatus(await transfer(), 200), { ...preview, dry_run: false });
  assert.deepEqual(
    [await balance("ada"), await balance("grace"), await owners()],
    ["6.00", "4.00", ["grace active"]],
  );

  bursar.clock.advance(31 * DAY);
  await shop.paypalHook.send(subscription.charge().complete());
  await shop.expectStanding("grace", paidThrough("2026-05-10", OWNER));
  await shop.expectStanding("ada", FREE);
  assert.deepEqual(await owners(), ["grace active"]);
});

test("prepaid time moves, and the giver's next payment stays their own", async (t) => {
  const shop = await start(t);
  const { bursar, owners } = shop;
  const pay = () => shop.btcpayHook.send(shop.invoice("ada", OWNER).settle());
  await pay();
  await owners();
  bursar.clock.advance(DAY);
  await shop.act("players/ada/transfer", {
    to: "grace",
    subscriptions: [await shop.subscriptionOf("ada")],
  });
  await shop.expectStanding("grace", paidThrough("2026-04-10", OWNER));
  assert.equal((await shop.entitlement("ada")).active, false);
  assert.deepEqual(await owners(), ["grace active"]);

  await wait(bursar, DAY);
  await pay();
  await shop.expectStanding("ada", paidThrough("2026-04-12", OWNER));
  await shop.expectStanding("grace", paidThrough("2026-04-10", OWNER));
  assert.deepEqual(await owners(), ["ada active", "grace active"]);
});

test("a merge moves everything, even money that arrives as it is being decided", async (t) => {
  const shop = await start(t);
  const { bursar, balance, owners } = shop;
  const { master } = bursar;
  await shop.btcpayHook.send(shop.invoice("ada", OWNER).settle());
  await master.create(`${ADMIN}/regions`, { name: "Free", owner: "ada" });
  const club = await master.create(`${ADMIN}/regions`, {
    name: "Club",
    owner: await shop.player("host"),
  });
  await master.create(`${API}/regions/${club.id}/members`, { player: "ada" });

  const [credit] = await bursar.db.race([
    () => master.post(`${API}/players/ada/credits`, { reference: "late", amount: usd("1.00") }),
    () => master.post(`${ADA}/merge`, { into: "grace", reason }),
  ]);
  assert.deepEqual(
    [await balance("ada"), await balance("grace")],
    ["0.00", credit?.status === 201 ? "11.00" : "10.00"],
  );
  assert.deepEqual(await owners(), ["host active", "grace active", "grace active"]);
  assert.equal(
    only(await master.list<{ player: string }>(`${API}/regions/${club.id}/members`)).player,
    "grace",
  );
  assert.equal((await master.read<{ merged_into: string }>(ADA)).merged_into, "grace");
  await expectSoundLedger(bursar);

  await shop.btcpayHook.send(shop.invoice("ada", OWNER).settle());
  await shop.expectStanding("grace", paidThrough("2026-05-10", OWNER));
  expectInvalid(await master.post(`${ADMIN}/players/grace/merge`, { into: "ada", reason }), "into");
});
