/** Plans that credit a wallet. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { API } from "../../harness/game.ts";
import { alertKinds, type Checkout, CHECKOUTS, RETURN_URL, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";
import { type Money, usd } from "../../simulators/wire.ts";
import { startCounter } from "../billing/counter.ts";
import { addGems, GEMS, units } from "./gems.ts";

async function start(t: TestContext) {
  const shop = await startCounter(t);
  const { master } = shop.bursar;
  await addGems(master);
  const order = (provider: string, quantity?: number) =>
    master.create<Checkout>(CHECKOUTS, {
      player: "ada",
      plan: GEMS.code,
      provider,
      quantity,
      return_url: RETURN_URL,
    });
  return {
    ...shop,
    master,
    order,
    buy: async (quantity?: number) => {
      const invoice = shop.invoiceAt(await order("btcpay", quantity));
      const event = invoice.settle();
      await shop.btcpayHook.send(event, event, invoice.settle());
      return (await shop.paymentOf(invoice)).id;
    },
    gems: async (player = "ada") => {
      await shop.bursar.settle();
      const wallets = await master.list<{ name: string; balance: Money }>(
        `${ADMIN}/players/${player}/wallets`,
      );
      return wallets.find((it) => it.name === "gems")?.balance.amount;
    },
    refund: (id: string, amount?: Money) =>
      master.create(`${ADMIN}/payments/${id}/refunds`, { reason: "Asked.", amount }),
    spend: (amount: number, fields: object = { wallet: "gems" }) =>
      master.post(`${API}/players/ada/debits`, {
        reference: `d${amount}`,
        amount: units(amount),
        ...fields,
      }),
  };
}

test("each payment credits its quantity once, at once, and only a whole refund takes it back", async (t) => {
  const shop = await start(t);
  const payment = await shop.buy(3);
  assert.equal(await shop.gems(), "1500");
  await shop.paypalHook.send(shop.orderAt(await shop.order("paypal", 2)).approve());
  await shop.bursar.settle();
  await shop.paypalHook.send(shop.paypalEvent("PAYMENT.CAPTURE.COMPLETED"));
  assert.equal(await shop.gems(), "2500");

  await shop.refund(payment, usd("1.00"));
  await wait(shop.bursar, MINUTE);
  assert.equal(await shop.gems(), "2500");
  await shop.refund(payment);
  await wait(shop.bursar, MINUTE, 2);
  assert.equal(await shop.gems(), "1000");
  assert.deepEqual(await alertKinds(shop.bursar), []);
});

test("a refund of gems that were spent takes what is left, and raises an alert until it is settled", async (t) => {
  const shop = await start(t);
  const payment = await shop.buy();
  expectInvalid(await shop.spend(1, {}), "wallet");
  expectStatus(await shop.spend(380), 201);
  await shop.refund(payment);
  await wait(shop.bursar, MINUTE);
  assert.deepEqual(
    [await shop.gems(), await alertKinds(shop.bursar)],
    ["0", ["credit_not_taken_back"]],
  );

  await shop.buy();
  const settle = () =>
    shop.master.post(`${ADMIN}/payments/${payment}/credit/settle`, { reason: "Agreed." });
  expectStatus(await settle(), 200);
  expectError(await settle(), 409, "conflict");
  await wait(shop.bursar, MINUTE);
  assert.deepEqual([await shop.gems(), await alertKinds(shop.bursar)], ["120", []]);
});

test("after a merge, a refund takes the gems from the player who was kept", async (t) => {
  const shop = await start(t);
  const payment = await shop.buy();
  await shop.prepay("bo");
  await shop.admin("players/ada/merge", { into: "bo" });
  assert.equal(await shop.gems("bo"), "500");
  await shop.refund(payment);
  assert.equal(await shop.gems("bo"), "0");
});

test("a subscription credits each cycle from when its plan was given the credit", async (t) => {
  const shop = await start(t);
  const subscription = await shop.signUp("ada");
  shop.bursar.clock.advance(MINUTE);
  const { id } = await shop.planOf(CITIZEN);
  expectStatus(
    await shop.master.sendJson("PATCH", `${ADMIN}/plans/${id}`, { credit: GEMS.credit }),
    200,
  );
  await wait(shop.bursar, MINUTE);
  assert.equal(await shop.gems(), undefined);
  await shop.billNext(subscription);
  await shop.billNext(subscription);
  await wait(shop.bursar, MINUTE);
  assert.equal(await shop.gems(), "1000");
});

test("units are no price, and a credit needs a wallet that the brand has", async (t) => {
  const { master } = await start(t);
  const attempt = (fields: object) =>
    master.post(`${ADMIN}/plans`, { ...GEMS, code: "other", ...fields });
  expectInvalid(await attempt({ price: units(5) }), "price");
  expectInvalid(await attempt({ other_prices: [units(5)] }), "other_prices");
  expectInvalid(await attempt({ credit: { wallet: "gold", amount: units(5) } }), "credit.wallet");
  expectInvalid(await attempt({ credit: { wallet: "gems", amount: units(0) } }), "credit.amount");
});
