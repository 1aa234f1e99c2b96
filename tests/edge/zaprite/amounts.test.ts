/** Zaprite does not tell what arrived, so the operator who accepts an order states it. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectInvalid, expectStatus } from "../../harness/api.ts";
import { FIRST_MONTH } from "../../harness/index.ts";
import { type Checkout, wait } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";
import { startTill } from "../btcpay/till.ts";

test("an underpaid order books what the operator states, and never the price", async (t) => {
  const shop = await startTill(t);
  for (const [player, stated, booked] of [
    ["stated", usd("2.00"), "2.00"],
    ["unstated", undefined, "0.00"],
  ] as const) {
    const { reference } = await shop.checkout(player, "zaprite");
    await shop.zapriteHook.send(shop.zaprite.change(reference, "UNDERPAID"));
    const held = await shop.held();
    expectInvalid(await shop.accept(held, { amount: "2.00", currency: "EUR" }), "amount");
    expectInvalid(await shop.accept(held, usd("-2.00")), "amount");

    expectStatus(await shop.accept(held, stated), 200);
    assert.equal(await shop.booked({ id: reference }), `completed: ${booked} of 5.00, 0.00 back`);
    await shop.expectStanding(player, FIRST_MONTH);
  }
});

test("a deposit's metadata is all strings, and an underpaid one needs its amount", async (t) => {
  const shop = await startTill(t);
  const { master } = shop.bursar;
  const order = { player: "player-1", provider: "zaprite", amount: usd("20.00") };
  const { reference } = await master.create<Checkout>("/api/v1/deposit-checkouts", order);
  const metadata = { player: "player-1", deposit: "true" };
  assert.deepEqual(shop.zaprite.orders.get(reference)?.metadata, metadata);

  await shop.zapriteHook.send(shop.zaprite.change(reference, "UNDERPAID"));
  const held = await shop.held();
  expectInvalid(await shop.accept(held), "amount");
  expectStatus(await shop.accept(held, usd("8.00")), 200);
  await wait(shop.bursar, MINUTE);
  assert.partialDeepStrictEqual(await master.list(`${ADMIN}/deposits`), [{ amount: usd("8.00") }]);
});
