/** What a merge does with all that is not an asset, and with what arrives after it. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import {
  type Answer,
  type Api,
  expectError,
  expectInvalid,
  expectStatus,
} from "../../harness/api.ts";
import { desk } from "../../harness/desk.ts";
import { API, configure, expectSoundLedger, game } from "../../harness/game.ts";
import { FIRST_MONTH, noon, paidThrough } from "../../harness/index.ts";
import { Office, only } from "../../harness/office.ts";
import { alertKinds, type Checkout, startSelling, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, OWNER } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

interface Report {
  closed: Record<string, unknown>;
  kept: Record<string, unknown>;
  afterwards: Record<string, unknown>;
  notes: { topic: string; message: string }[];
}

const tryMerge = (master: Api, from: string, into: string, dry_run = false) =>
  master.post<{ merge: Report }>(`${ADMIN}/players/${from}/merge`, {
    into,
    reason: "One person.",
    dry_run,
  });

/** Previews the merge and then makes it. Gives the topics that both spoke of. */
async function merge(master: Api, from = "old", into = "new") {
  const preview = expectStatus(await tryMerge(master, from, into, true), 200);
  assert.deepEqual(expectStatus(await tryMerge(master, from, into), 200), {
    ...preview,
    dry_run: false,
  });
  return preview.merge.notes.map(({ topic }) => topic);
}

async function start(t: TestContext) {
  const shop = await startSelling(t);
  const { master } = shop.bursar;
  const tools = { ...game(master), ...desk(master) };
  await tools.player("old", undefined, { name: "Ada" });
  await tools.player("new", undefined, { name: "Ada L." });
  return { ...shop, ...tools, master };
}

test("the preview names both players and their dates, and a second subscription", async (t) => {
  const { bursar, master, subscribed } = await start(t);
  await subscribed("old");
  bursar.clock.advance(5 * DAY);
  await subscribed("new");

  const report = expectStatus(await tryMerge(master, "old", "new", true), 200).merge;
  const dates = (paid: string, access: string) => ({
    tier: CITIZEN.tier,
    paid_through: noon(paid),
    access_until: noon(access),
  });
  const both = { created_at: noon("2026-03-10"), last_login_at: null };
  assert.deepEqual(report.closed, {
    id: "old",
    name: "Ada",
    ...both,
    ...dates("2026-04-10", "2026-04-17"),
  });
  assert.deepEqual(report.kept, {
    id: "new",
    name: "Ada L.",
    ...both,
    ...dates("2026-04-15", "2026-04-22"),
  });
  // The 26 days that the old account has left.
  assert.deepEqual(report.afterwards, dates("2026-05-11", "2026-05-18"));
  assert.deepEqual(await merge(master), ["second_subscription"]);
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), ["second_subscription"]);
});

test("an agent goes on earning, but not on what the kept player paid before", async (t) => {
  const { bursar, master, agent, earnings, subscribed, paypalHook } = await start(t);
  const id = await agent("0.1", "old");
  const { subscription } = await subscribed("old");
  const own = await subscribed("new", OWNER);
  bursar.clock.advance(DAY);
  assert.ok((await merge(master)).includes("agent"));

  bursar.clock.advance(30 * DAY);
  await paypalHook.send(subscription.charge().complete(), own.sale.refund(usd("1.00")));
  await wait(bursar, MINUTE);
  assert.equal(await earnings(id), "1.00");
});

test("the kept player's agent earns nothing on what the other paid before", async (t) => {
  const { bursar, master, agent, earnings, subscribed, paypalHook } = await start(t);
  const id = await agent("0.1", "new");
  const { subscription } = await subscribed("old");
  await wait(bursar, DAY);
  await merge(master);
  await wait(bursar, MINUTE);
  assert.equal(await earnings(id), "0.00");

  bursar.clock.advance(30 * DAY);
  await paypalHook.send(subscription.charge().complete());
  await wait(bursar, MINUTE);
  assert.equal(await earnings(id), "0.50");
});

test("a ban is carried over", async (t) => {
  const { master, act, subscribed, entitlement } = await start(t);
  await subscribed("new");
  await act("players/old/suspend", { kind: "platform" });
  assert.deepEqual(await merge(master), ["suspension"]);
  assert.equal((await entitlement("new")).active, false);
  await act("players/new/unsuspend");
  assert.equal((await entitlement("new")).active, true);
});

test("a sign-in account gains no player by a merge", async (t) => {
  const office = await Office.start(t);
  await configure(office.master, { account_policy: { enabled: true } });
  const [old, kept] = [await office.resident("old"), await office.resident("new")];
  assert.deepEqual(await merge(office.master), ["sign_in"]);

  const playerOf = async (api: Api) =>
    (await api.read<{ player: string | null }>(`${API}/account`)).player;
  assert.deepEqual([await playerOf(old), await playerOf(kept)], [null, "new"]);
  expectError(await old.post(`${API}/account/claim-token`), 403, "claim_failed");
});

test("a deposit that is paid after the merge is the kept player's", async (t) => {
  const shop = await start(t);
  const { bursar, master, decide, deposits, balance } = shop;
  const before = await shop.deposit("old", "3.00");
  expectStatus(await decide(before, "approve"), 200);
  const body = { player: "old", amount: usd("20.00"), provider: "btcpay" };
  const checkout = await master.create<Checkout>(`${API}/deposit-checkouts`, body);
  assert.deepEqual(await merge(master), ["open_checkout"]);

  await shop.btcpayHook.send(shop.invoiceAt(checkout).settle());
  await bursar.settle();
  const deposit = only(await deposits({ status: "pending", player: "new" }));
  expectStatus(await decide(deposit, "approve"), 200);
  assert.equal(await balance("new"), "23.00");
  expectStatus(await decide(before, "recycle"), 200);
  assert.equal(await balance("new"), "20.00");
  await expectSoundLedger(bursar);
});

test("what is bought after the merge is the kept player's, at each provider", async (t) => {
  const shop = await start(t);
  const { bursar, master } = shop;
  const recurring = shop.subscriptionAt(await shop.checkout("old", "paypal"));
  const invoice = shop.invoiceAt(await shop.checkout("old", "btcpay", OWNER));
  const order = await shop.checkout("old", "zaprite", { code: "hat" });
  await merge(master);

  await shop.paypalHook.send(recurring.charge().complete(), recurring.activate());
  await shop.expectStanding("new", FIRST_MONTH);
  await shop.btcpayHook.send(invoice.settle());
  await shop.zapriteHook.send(shop.zaprite.change(order.reference, "COMPLETE"));
  await shop.expectStanding("new", paidThrough("2026-04-10", OWNER));
  assert.deepEqual((await shop.entitlement("new")).features, ["hat"]);
  await wait(bursar, MINUTE);
  assert.equal(only(await shop.regions()).owner, "new");
  assert.deepEqual(await alertKinds(bursar), []);
});

test("an account is merged once, and follows the one that it went into", async (t) => {
  const { master, player, subscribed, expectStanding } = await start(t);
  await subscribed("old");
  await player("another");
  await merge(master);
  for (const dry_run of [true, false]) {
    expectError(await tryMerge(master, "old", "another", dry_run), 409, "conflict");
    expectInvalid(await tryMerge(master, "another", "old", dry_run), "into");
  }
  await merge(master, "new", "another");
  await expectStanding("another", FIRST_MONTH);
});

test("an export has every account that was merged in, once, over several pages", async (t) => {
  const { bursar, master, player, subscribed } = await start(t);
  await player("oldest");
  await player("stranger");
  await subscribed("old");
  const players = ["oldest", "old", "new", "stranger"];
  const at = (n: number) => new Date(bursar.clock.now().getTime() - (n + 1) * 1000).toISOString();
  const logins = Array.from({ length: 500 }, (_, n) => ({ player: players[n % 4], at: at(n) }));
  expectStatus(await master.post(`${API}/login-batches`, { logins }), 200);
  await merge(master, "oldest", "old");
  await merge(master);

  const lines: string[] = [];
  for (let cursor: string | null = "0"; cursor !== null;) {
    const answer: Answer = await master.send(`${ADMIN}/players/new/export?cursor=${cursor}`, {
      method: "GET",
    });
    const page = answer.text.trim().split("\n");
    assert.ok(page.length <= 200);
    lines.push(...page);
    cursor = answer.headers.get("x-next-cursor");
  }
  const count = (type: string) =>
    lines.filter((it) => (JSON.parse(it) as { type: string }).type === type).length;
  assert.deepEqual(["player", "payment", "provider_event", "login"].map(count), [3, 1, 2, 375]);
  assert.equal(new Set(lines).size, lines.length);
  assert.doesNotMatch(lines.join(), /stranger/);
});
