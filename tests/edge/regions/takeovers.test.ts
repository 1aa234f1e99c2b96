/** One claim wins, every other is refunded, and no money is made or lost. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { type Answer, expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { API, type Claim, configure, expectSoundLedger, game } from "../../harness/game.ts";
import { startShop } from "../../harness/index.ts";
import { Listener } from "../../harness/listener.ts";
import { only } from "../../harness/office.ts";
import { must, wait } from "../../harness/selling.ts";
import { ADMIN, OWNER } from "../../harness/shop.ts";
import { expectSound } from "../../harness/verifier.ts";
import { DAY, HOUR, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

const LOST = "ERR_REGION_TAKEOVER_LOST";

async function start(t: TestContext) {
  const shop = await startShop(t);
  await shop.putOffReconciliation();
  const tools = game(shop.bursar.master);
  await tools.player("owner");
  await tools.player("rival", "100.00");
  return { ...shop, ...tools, id: await tools.suspendedRegion("owner") };
}

test("50 claims at once", async (t) => {
  const { bursar, player, suspendedRegion, claim, claims, region } = await start(t);
  const { db, master } = bursar;
  const players = await Promise.all(
    Array.from({ length: 50 }, (_, n) => player(`p${n}`, "100.00")),
  );

  /** Each claimant retries on 503 with the same key, as an app must. */
  const storm = (id: string) =>
    players.map((name) => async (): Promise<Answer<Claim>> => {
      const api = master.with({ "idempotency-key": `${id}/${name}` });
      for (;;) {
        const answer = await claim(id, name, "10.00", api);
        if (answer.status !== 503) return answer;
      }
    });
  const atOnce = (id: string) => Promise.all(storm(id).map((send) => send()));
  const ways = {
    "that have all read before any writes": (id: string) => db.race(storm(id)),
    "with commits that fail before saving": (id: string) =>
      db.withFault({ when: "before", times: 60 }, () => atOnce(id)),
    "with commits that fail after saving": (id: string) =>
      db.withFault({ when: "after", times: 60 }, () => atOnce(id)),
  };

  for (const [name, run] of Object.entries(ways)) {
    await t.test(`${name} give one winner and 49 refunds`, async () => {
      const id = await suspendedRegion("owner");
      const { player: held = 0, escrow = 0, brand } = await expectSoundLedger(bursar);
      const answers = await run(id);

      const winner = only(answers.filter(({ status }) => status === 201)).body;
      for (const answer of answers.filter(({ status }) => status !== 201)) {
        expectError(answer, 409, LOST);
      }
      assert.equal(only(await claims({ region: id, status: "won" })).id, winner.id);
      assert.equal((await claims({ region: id, status: "lost" })).length, 49);
      const refunds = await db.query(
        `SELECT 1 FROM ledger_postings p JOIN claims c ON c.id = p.reference
         WHERE c.region = ? AND p.kind = 'claim_refund'`,
        id,
      );
      assert.equal(refunds.length, 49);
      assert.equal((await region(id)).status, "claim_won");
      assert.deepEqual(await expectSoundLedger(bursar), {
        brand,
        player: held - 1000,
        escrow: escrow + 1000,
      });
    });
  }
  await expectSound(bursar);
});

test("a transfer gives the winner the region, and the brand the offer", async (t) => {
  const { bursar, id, claim, report, region, balance } = await start(t);
  const app = await Listener.add(bursar, "game.example.com", ["claim.changed", "region.changed"]);
  const won = expectStatus(await claim(id, "rival", "25.00"), 201);
  assert.deepEqual(
    (await app.take()).map(({ data }) => data.status),
    ["claim_won", "won"],
  );

  assert.equal(expectStatus(await report(won, "transferred"), 200).status, "transferred");
  const { owner, status } = await region(id);
  assert.deepEqual([owner, status, await balance("rival")], ["rival", "active", "75.00"]);

  expectStatus(await report(won, "transferred"), 200);
  expectError(await report(won, "failed"), 409, "conflict");
  assert.deepEqual(await expectSoundLedger(bursar), { brand: -7500, escrow: 0, player: 7500 });
});

test("a takeover that does not happen is refunded", async (t) => {
  const { bursar, act, suspendedRegion, claim, claims, report, region, balance } = await start(t);
  const endings: [string, (won: Claim, id: string) => Promise<unknown>, string][] = [
    ["the app says so", (won) => report(won, "failed"), "suspended"],
    ["the app says nothing", () => wait(bursar, HOUR), "suspended"],
    ["the region is terminated", (_, id) => act(`regions/${id}/terminate`), "terminated"],
  ];
  for (const [name, end, expected] of endings) {
    await t.test(`when ${name}`, async () => {
      const id = await suspendedRegion("owner");
      const won = expectStatus(await claim(id, "rival"), 201);
      await wait(bursar, 0);
      assert.equal(await balance("rival"), "90.00");
      await end(won, id);

      const { owner, status } = await region(id);
      assert.deepEqual([owner, status, await balance("rival")], ["owner", expected, "100.00"]);
      assert.equal(only(await claims({ region: id })).status, "failed");
      expectError(await report(won, "transferred"), 409, "conflict");
      assert.equal((await expectSoundLedger(bursar)).escrow, 0);
    });
  }
});

test("whichever of two rivals commits first", async (t) => {
  const shop = await start(t);
  const { bursar, act, player, suspendedRegion, claim, claims, report, region, regions } = shop;
  const statusOfClaim = async (id: string) => only(await claims({ region: id })).status;

  await t.test("the owner who pays ends up with a region", async () => {
    for (const paysFirst of [true, false]) {
      const owner = await player();
      const id = await suspendedRegion(owner);
      const pay = () => shop.btcpayHook.send(shop.invoice(owner, OWNER).settle());
      // The payment is on record, and the work that follows it cannot save.
      if (paysFirst) await bursar.db.withInsertsRefused("regions", pay);
      const answer = await claim(id, "rival", "1.00");
      if (paysFirst) expectError(answer, 409, LOST);
      else {
        await pay();
        expectStatus(await report(answer.body, "transferred"), 200);
      }
      await bursar.settle();
      const owned = only(await regions({ player: owner }));
      assert.deepEqual([owned.status, owned.id === id], ["active", paysFirst]);
    }
  });

  await t.test("a claim and a termination leave nothing in escrow", async () => {
    const id = await suspendedRegion("owner");
    await bursar.db.race<unknown>([() => claim(id, "rival"), () => act(`regions/${id}/terminate`)]);
    assert.equal((await region(id)).status, "terminated");
    assert.match(await statusOfClaim(id), /^(lost|failed)$/);
  });

  await t.test("two reports that disagree have one effect", async () => {
    const id = await suspendedRegion("owner");
    const won = expectStatus(await claim(id, "rival"), 201);
    const answers = await bursar.db.race([
      () => report(won, "failed"),
      () => report(won, "transferred"),
    ]);
    assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 409]);
    const isTransferred = (await statusOfClaim(id)) === "transferred";
    assert.equal((await region(id)).owner, isTransferred ? "rival" : "owner");
  });

  await t.test("a claim after the last day loses, though no job has run", async () => {
    const id = await suspendedRegion("owner");
    bursar.clock.advance(30 * DAY + MINUTE);
    expectError(await claim(id, "rival"), 409, LOST);
    assert.equal((await region(id)).status, "terminated");
  });
  assert.equal((await expectSoundLedger(bursar)).escrow, 0);
});

test("a claim that cannot be made moves nothing and is not recorded", async (t) => {
  const { bursar, id, act, claim, claims, balance } = await start(t);
  expectError(await claim(id, "rival", "100.01"), 409, "insufficient_funds");
  expectInvalid(await claim(id, "rival", "0.00"), "offer");
  expectInvalid(await claim(id, "rival", "-1.00"), "offer");
  expectInvalid(await claim(id, "owner"), "player");
  expectError(await claim(id, "nobody"), 404, "not_found");
  expectError(await claim(`reg_${"0".repeat(24)}`, "rival"), 404, "not_found");

  await configure(bursar.master, { region_policy: { minimum_offer: usd("20.00") } });
  expectInvalid(await claim(id, "rival", "19.99"), "offer");
  await act("players/rival/suspend", { kind: "platform" });
  expectError(await claim(id, "rival", "20.00"), 409, "conflict");
  assert.deepEqual([await claims(), await balance("rival")], [[], "100.00"]);

  await act("players/rival/unsuspend");
  const won = expectStatus(await claim(id, "rival", "20.00"), 201);
  expectError(await bursar.master.post(`${ADMIN}/players/rival/delete`), 409, "conflict");
  assert.equal(must(await bursar.master.read<Claim>(`${API}/claims/${won.id}`)).status, "won");
});
