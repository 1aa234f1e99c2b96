/** Items last for ever, and a player can own any number of them. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectInvalid, expectStatus } from "../../harness/api.ts";
import { game } from "../../harness/game.ts";
import { FIRST_MONTH, lapsedSince, noon } from "../../harness/index.ts";
import { Listener } from "../../harness/listener.ts";
import { HAT, must, type SellingShop, startSelling } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, OWNER } from "../../harness/shop.ts";

/** Copies the player's hat, since buying thousands would take minutes. */
async function ownItems(shop: SellingShop, player: string, count: number) {
  await shop.btcpayHook.send(shop.invoiceAt(await shop.checkout(player, "btcpay", HAT)).settle());
  await shop.bursar.db.query(
    `WITH RECURSIVE n (i) AS (SELECT 2 UNION ALL SELECT i + 1 FROM n WHERE i < ${count})
     INSERT INTO plans (id, brand_id, code, name, product, price, currency, period, trial_days,
       grace_days, tier, rank, features, limits, created_at)
     SELECT substr(id, 1, length(id) - 8) || printf('%08d', i), brand_id, 'item' || i, name,
       product, price, currency, period, 0, 0, tier, rank, json_array('item' || i),
       json_object('slots', i), created_at
     FROM n, plans WHERE code = 'hat'`,
  );
  await shop.bursar.db.query(
    `INSERT INTO subscriptions (id, brand_id, provider, reference, kind, player, plan,
       paid_through, access_until, created_at)
     SELECT substr(s.id, 1, length(s.id) - 8) || substr(p.id, -8), s.brand_id, provider,
       p.code || '/' || player, kind, player, p.code, paid_through, access_until, s.created_at
     FROM plans p, subscriptions s WHERE p.code LIKE 'item%' AND s.plan = 'hat'`,
  );
}

for (const count of [99, 100, 101, 5000]) {
  test(`a subscriber who owns ${count} items has the tier and every item`, async (t) => {
    const shop = await startSelling(t);
    const { bursar, entitlement } = shop;
    await ownItems(shop, "ada", count);
    const app = await Listener.add(bursar, "app.example.com", ["entitlement.changed"]);
    await shop.subscribed("ada");
    const expectItemsAndPlan = async () => {
      const answer = await entitlement("ada");
      assert.deepEqual([answer.features.length, answer.limits], [count, { slots: count }]);
      assert.equal(answer.subscriptions.length, 100);
      assert.equal(answer.subscriptions.at(-1)?.plan, CITIZEN.code);
      return answer;
    };

    await shop.expectStanding("ada", FIRST_MONTH);
    // Messages can overtake one another, so an app goes by their versions.
    const [latest] = (await app.take()).toSorted((one, other) => other.version - one.version);
    assert.deepEqual(latest?.data, await expectItemsAndPlan());
    assert.equal((await bursar.db.measure(() => entitlement("ada"))).roundTrips, 1);

    bursar.clock.set(noon("2026-05-01"));
    await shop.expectStanding("ada", lapsedSince("2026-04-10"));
    await expectItemsAndPlan();

    await game(bursar.master).act("players/ada/suspend", { kind: "platform" });
    assert.deepEqual((await entitlement("ada")).features, []);
  });
}

test("time that was prepaid or granted cannot become an item, nor an item time", async (t) => {
  const shop = await startSelling(t);
  const { master } = shop.bursar;
  for (const [player, plan] of [
    ["monthly", CITIZEN],
    ["item", HAT],
  ] as const) {
    await shop.btcpayHook.send(
      shop.invoiceAt(await shop.checkout(player, "btcpay", plan)).settle(),
    );
    const grant = { player: `granted-${player}`, plan: plan.code, reason: "A gift." };
    await master.create(`${ADMIN}/grants`, grant);
  }
  const change = async (player: string, { code }: { code: string }) => {
    const { id } = must((await shop.entitlement(player)).subscriptions[0]);
    return master.post(`${ADMIN}/subscriptions/${id}/plan`, { plan: code });
  };
  for (const prefix of ["", "granted-"]) {
    expectInvalid(await change(`${prefix}monthly`, HAT), "plan");
    expectInvalid(await change(`${prefix}item`, CITIZEN), "plan");
  }
  await shop.expectStanding("monthly", FIRST_MONTH);
  expectStatus(await change("monthly", OWNER), 200);
});
