/** A checkout's quantity and metadata. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectInvalid } from "../../harness/api.ts";
import { Listener } from "../../harness/listener.ts";
import { type Checkout, CHECKOUTS, HAT, must, RETURN_URL } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import { startCounter } from "../billing/counter.ts";

const metadata = { order: 'o\'1 "<ü>" 🚀', empty: "", "a.b": "null" };

interface Detailed {
  player: string;
  amount: { amount: string };
  quantity?: number;
  metadata?: object;
}

const outline = (it: Detailed) => [it.player, it.amount.amount, it.quantity, it.metadata];

test("they come back with every payment, in its message and in the list, from each provider", async (t) => {
  const shop = await startCounter(t);
  const { master } = shop.bursar;
  const app = await Listener.add(shop.bursar, "game.example.com", ["payment.changed"]);
  await master.create(`${ADMIN}/plans`, {
    ...HAT,
    code: "gems",
    price: { amount: "2.00", currency: "USD" },
  });
  await master.create(`${ADMIN}/coupons`, {
    code: "one",
    amount_off: { amount: "1.00", currency: "USD" },
  });
  const begin = (player: string, provider: string, fields: object) =>
    master.create<Checkout>(CHECKOUTS, {
      player,
      provider,
      plan: "gems",
      return_url: RETURN_URL,
      ...fields,
    });

  await shop.btcpayHook.send(
    shop.invoiceAt(await begin("ada", "btcpay", { quantity: 3, metadata, coupon: "one" })).settle(),
  );
  await shop.btcpayHook.send(
    shop.invoiceAt(await begin("ada", "btcpay", { quantity: 1, metadata: {} })).settle(),
  );
  const order = await begin("bo", "paypal", { quantity: 2, metadata });
  await shop.paypalHook.send(must(shop.paypal.api.commerce.orders.get(order.reference)).approve());
  await shop.bursar.settle();
  await shop.zapriteHook.send(
    shop.zaprite.change((await begin("cy", "zaprite", { quantity: 4 })).reference, "COMPLETE"),
  );
  await shop.bursar.settle();
  const subscription = shop.subscriptionAt(
    await begin("di", "paypal", { plan: CITIZEN.code, metadata }),
  );
  await shop.paypalHook.send(subscription.activate(), ...subscription.bill());
  await shop.billNext(subscription);

  const expected = [
    ["ada", "5.00", 3, metadata],
    ["ada", "2.00", undefined, undefined],
    ["bo", "4.00", 2, metadata],
    ["cy", "8.00", 4, undefined],
    ["di", "5.00", undefined, metadata],
    ["di", "5.00", undefined, metadata],
  ];
  const messages = (await app.take()).sort((a, b) => a.version - b.version);
  assert.deepEqual(
    messages.map(({ data }) => outline(data as unknown as Detailed)),
    expected,
  );
  assert.deepEqual(
    (await master.list<Detailed>(`${ADMIN}/payments`)).reverse().map(outline),
    expected,
  );

  await shop.admin("players/ada/erase", { confirm: "ada" });
  assert.deepEqual(
    outline(must((await master.list<Detailed>(`${ADMIN}/payments`, { player: "ada" })).at(-1))),
    ["ada", "5.00", 3, undefined],
  );
});

test("only an item has a quantity, and metadata has its limits", async (t) => {
  const { bursar } = await startCounter(t);
  const refuse = async (field: string, fields: object) => {
    expectInvalid(
      await bursar.master.post(CHECKOUTS, {
        player: "ada",
        provider: "btcpay",
        plan: HAT.code,
        ...fields,
      }),
      field,
    );
  };
  await refuse("quantity", { plan: CITIZEN.code, quantity: 2 });
  await refuse("quantity", { quantity: 0 });
  await refuse("metadata", { metadata: { note: "x".repeat(501) } });
  await refuse("metadata.count", { metadata: { count: 1 } });
});
