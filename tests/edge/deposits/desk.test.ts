/** Deposits: reported or paid at a provider, then decided. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { type Answer, expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { type Deposit, desk } from "../../harness/desk.ts";
import { API, configure, expectSoundLedger, game } from "../../harness/game.ts";
import { FREE } from "../../harness/index.ts";
import { only } from "../../harness/office.ts";
import {
  alertKinds,
  type Checkout,
  must,
  RETURN_URL,
  type SellingShop,
  startSelling,
  wait,
} from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

const tools = ({ master }: Bursar) => ({ ...game(master), ...desk(master) });

const startCheckout = ({ bursar }: SellingShop, provider: string) =>
  bursar.master.create<Checkout>(`${API}/deposit-checkouts`, {
    player: "player-1",
    amount: usd("20.00"),
    provider,
    return_url: RETURN_URL,
  });

async function paidThroughPayPal(shop: SellingShop) {
  const order = shop.orderAt(await startCheckout(shop, "paypal"));
  await shop.paypalHook.send(order.approve());
  await shop.bursar.settle();
  await shop.paypalHook.send(shop.paypalEvent("PAYMENT.CAPTURE.COMPLETED"));
  await shop.bursar.settle();
  return must(order.capture);
}

test("a deposit reaches the wallet when approved, and leaves it when recycled", async (t) => {
  const bursar = await Bursar.start(t);
  const { player, deposit, decide, balance, withdraw } = tools(bursar);
  const id = await player();
  const [kept, declined, recycled] = [
    await deposit(id),
    await deposit(id),
    await deposit(id, "3.00"),
  ];
  assert.equal(await balance(id), "0.00");

  expectError(await decide(recycled, "recycle"), 409, "conflict");
  for (const it of [kept, recycled]) expectStatus(await decide(it, "approve"), 200);
  expectStatus(await decide(declined, "decline"), 200);
  assert.equal(await balance(id), "13.00");
  expectStatus(await decide(recycled, "recycle"), 200);
  for (const it of [kept, declined, recycled])
    expectError(await decide(it, "approve"), 409, "conflict");

  expectStatus(await withdraw(id, "1.00"), 201);
  expectError(await decide(kept, "recycle"), 409, "insufficient_funds");
  assert.deepEqual(await expectSoundLedger(bursar), { brand: -1000, escrow: 100, player: 900 });
});

test("a report is within the brand's limits, and its reference makes it one deposit", async (t) => {
  const bursar = await Bursar.start(t);
  const player = await tools(bursar).player();
  await configure(bursar.master, {
    payment_policy: { deposit_min_amount: 5, deposit_max_amount: 50 },
  });
  const report = (amount: object) =>
    bursar.master.post<Deposit>(`${API}/deposits`, { player, amount, reference: "bank-1" });

  for (const amount of [
    usd("4.99"),
    usd("50.01"),
    usd("-5.00"),
    { amount: "10.00", currency: "EUR" },
  ]) {
    expectInvalid(await report(amount), "amount");
  }
  const answers = await bursar.db.race([() => report(usd("50.00")), () => report(usd("50.00"))]);
  const { id } = only(await tools(bursar).deposits());
  assert.deepEqual(
    answers.map((it) => expectStatus(it, 201).id),
    [id, id],
  );
  expectError(await report(usd("6.00")), 422, "idempotency_key_reused");
});

test("two operators at once have one effect, and a lost answer has no second", async (t) => {
  const bursar = await Bursar.start(t);
  const { player, deposit, decide, deposits, balance } = tools(bursar);
  const id = await player();
  const raced = await deposit(id);
  const answers = await bursar.db.race(
    ["approve", "approve", "decline"].map((action) => () => decide(raced, action)),
  );
  assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 409, 409]);

  const faulted = await deposit(id);
  await bursar.db.withFault({ when: "after", times: 1 }, () => decide(faulted, "approve"));
  expectError(await decide(faulted, "approve"), 409, "conflict");
  assert.equal(await balance(id), `${(await deposits({ status: "approved" })).length}0.00`);
  await expectSoundLedger(bursar);
});

test("a bulk decision has a result for each, and one refusal stops no other", async (t) => {
  const bursar = await Bursar.start(t);
  const { player, deposit, decide, balance } = tools(bursar);
  const id = await player();
  const [first, declined, last] = [await deposit(id), await deposit(id), await deposit(id)];
  expectStatus(await decide(declined, "decline"), 200);
  const unknown = first.id.replace(/.{8}$/, "00000000");

  const send = () =>
    bursar.master
      .with({ "idempotency-key": "batch-1" })
      .post<{ items: { status: string | null; error: { code: string } | null }[] }>(
        `${ADMIN}/deposit-decisions`,
        { action: "approve", deposits: [first.id, declined.id, unknown, first.id, last.id] },
      );
  const { items } = expectStatus(await send(), 200);
  assert.deepEqual(
    items.map(({ status, error }) => status ?? error?.code),
    ["approved", "conflict", "not_found", "conflict", "approved"],
  );
  assert.deepEqual((await send()).body.items, items);
  assert.equal(await balance(id), "20.00");
  assert.equal(
    (await bursar.master.list(`${ADMIN}/audit`, { action: "deposit.decide_many" })).length,
    3,
  );
});

test("a payment at each provider becomes one deposit, even once deposits are off", async (t) => {
  const shop = await startSelling(t);
  const { bursar, zaprite } = shop;
  await tools(bursar).player("player-1");
  await paidThroughPayPal(shop);
  const [atBtcPay, atZaprite] = [
    await startCheckout(shop, "btcpay"),
    await startCheckout(shop, "zaprite"),
  ];
  await configure(bursar.master, { feature_policy: { deposits: false }, deposit_max_amount: 1 });

  const settled = shop.invoiceAt(atBtcPay).settle();
  await shop.btcpayHook.send(settled, settled);
  await shop.zapriteHook.send(zaprite.change(atZaprite.reference, "COMPLETE"));
  await bursar.settle();
  const expectThree = async () => {
    const found = await tools(bursar).deposits();
    assert.deepEqual(
      found.map(({ player, status, amount }) => [player, status, amount]),
      Array(3).fill(["player-1", "pending", usd("20.00")]),
    );
  };
  await expectThree();
  await wait(bursar, MINUTE, 2);
  await expectThree();
  await shop.expectStanding("player-1", FREE);
});

test("a payment whose deposit could not be written gets it from the job", async (t) => {
  const shop = await startSelling(t);
  const { bursar } = shop;
  await tools(bursar).player("player-1");
  const invoice = shop.invoiceAt(await startCheckout(shop, "btcpay"));
  await bursar.db.withInsertsRefused("deposits", () => shop.btcpayHook.send(invoice.settle()));
  assert.deepEqual([(await shop.payments()).length, await tools(bursar).deposits()], [1, []]);

  await wait(bursar, MINUTE);
  assert.equal(only(await tools(bursar).deposits()).status, "pending");
});

const refund = ({ master }: Bursar, { payment }: Deposit, dollars: string) =>
  master.post(`${ADMIN}/payments/${String(payment)}/refunds`, {
    amount: usd(dollars),
    reason: "Asked for",
  });

test("a refund shrinks a pending deposit, and an approved one must be recycled first", async (t) => {
  const shop = await startSelling(t);
  const { bursar } = shop;
  const { deposits, decide, balance } = tools(bursar);
  await paidThroughPayPal(shop);
  expectStatus(await refund(bursar, only(await deposits()), "20.00"), 201);
  await bursar.settle();
  assert.equal(only(await deposits()).status, "declined");

  await paidThroughPayPal(shop);
  const deposit = only(await deposits({ status: "pending" }));
  bursar.network.loseAnswer(/\/refund$/);
  expectStatus(await refund(bursar, deposit, "5.00"), 201);
  assert.match(expectError(await decide(deposit, "approve"), 409, "conflict").message, /refunded/);
  await wait(bursar, 10 * MINUTE);
  expectStatus(await decide(deposit, "approve"), 200);
  assert.equal(await balance("player-1"), "15.00");

  assert.match(
    expectError(await refund(bursar, deposit, "15.00"), 409, "conflict").message,
    /Recycle/,
  );
  expectStatus(await decide(deposit, "recycle"), 200);
  expectStatus(await refund(bursar, deposit, "15.00"), 201);
});

test("of an approval and a refund at once, one happens", async (t) => {
  const shop = await startSelling(t);
  const { bursar } = shop;
  await paidThroughPayPal(shop);
  const deposit = only(await tools(bursar).deposits());
  const answers = await bursar.db.race<Answer>([
    () => tools(bursar).decide(deposit, "approve"),
    () => refund(bursar, deposit, "20.00"),
  ]);
  assert.equal(answers.filter(({ status }) => status === 409).length, 1);
});

test("an approved deposit that PayPal takes back is an alert until it is recycled", async (t) => {
  const shop = await startSelling(t);
  const { bursar } = shop;
  const { deposits, decide } = tools(bursar);
  const capture = await paidThroughPayPal(shop);
  const deposit = only(await deposits());
  expectStatus(await decide(deposit, "approve"), 200);

  await shop.paypalHook.send(capture.reverse());
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), ["deposit_refunded"]);
  expectStatus(await decide(deposit, "recycle"), 200);
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), []);
});

test("a deposit waits again when its dispute is won, unless an operator declined it", async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypalHook } = shop;
  const { deposits, decide, balance } = tools(bursar);
  const declined = await paidThroughPayPal(shop);
  expectStatus(await decide(only(await deposits()), "decline"), 200);
  const captures = [declined, await paidThroughPayPal(shop)];

  for (const it of captures) await paypalHook.send(it.openDispute(), it.reverse());
  await wait(bursar, MINUTE);
  assert.equal((await deposits({ status: "declined" })).length, 2);
  for (const it of captures) await paypalHook.send(it.resolveDispute("SELLER"));
  await wait(bursar, MINUTE);
  expectStatus(await decide(only(await deposits({ status: "pending" })), "approve"), 200);
  assert.equal(await balance("player-1"), "20.00");
});

test("the migration reopens a deposit whose dispute was won before it", async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypalHook } = shop;
  const { deposits } = tools(bursar);
  const [won, open] = [await paidThroughPayPal(shop), await paidThroughPayPal(shop)];
  for (const it of [won, open]) await paypalHook.send(it.openDispute(), it.reverse());
  await wait(bursar, MINUTE);
  await paypalHook.send(won.resolveDispute("SELLER"));
  await wait(bursar, MINUTE);
  await bursar.db.query(
    `UPDATE deposits SET (status, decided_by, decided_at) =
       (SELECT status, decided_by, decided_at FROM deposits WHERE status = 'declined')`,
  );
  await wait(bursar, MINUTE);
  assert.deepEqual(await deposits({ status: "pending" }), []);

  await bursar.db.backfill("UPDATE payments SET is_news_to_desk");
  await wait(bursar, MINUTE);
  assert.equal(only(await deposits({ status: "pending" })).payment, (await shop.paymentOf(won)).id);
});

test("deposits earn commission only while the brand says so", async (t) => {
  const shop = await startSelling(t);
  const { bursar } = shop;
  const { agent, player, earnings } = tools(bursar);
  const id = await agent("0.1", await player("player-1"));
  const say = async (deposits_earn_commission: boolean) => {
    await wait(bursar, MINUTE);
    await configure(bursar.master, { payment_policy: { deposits_earn_commission } });
  };
  const earned = async () => {
    await wait(bursar, MINUTE);
    return earnings(id);
  };
  const early = await paidThroughPayPal(shop);
  assert.equal(await earned(), "0.00");

  await say(true);
  await configure(bursar.master, { rebate_rate: "0.1" });
  await shop.paypalHook.send(early.refund(usd("1.00")));
  const earning = await paidThroughPayPal(shop);
  assert.equal(await earned(), "2.00");

  await say(false);
  await paidThroughPayPal(shop);
  await shop.paypalHook.send(earning.refund(usd("5.00")));
  assert.equal(await earned(), "1.50");
});
