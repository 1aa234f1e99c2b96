/** Refunds that were made in BTCPay's own screen. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { FIRST_MONTH, FREE } from "../../harness/index.ts";
import { keyed, must, wait } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import type { Version } from "../../simulators/btcpay/invoice.ts";
import { DAY, HOUR } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";
import { startTill } from "../btcpay/till.ts";

const ALL_BACK = "refunded: 5.00 of 5.00, 5.00 back";
const btc = (amount: string) => ({ amount, currency: "BTC" });

async function start(t: TestContext, version?: Version) {
  const shop = await startTill(t, version);
  const paid = async (player: string, amount?: string) => {
    const invoice = shop.invoice(player);
    invoice.pay(amount);
    await shop.btcpayHook.send(invoice.settle());
    return invoice;
  };
  return { ...shop, paid, links: shop.btcpay.api.pullPayments };
}

test("InvoiceRefund is recorded once, in any currency, and a second refund is refused", async (t) => {
  const shop = await start(t);
  for (const money of [usd("5.00"), btc("0.00005"), { amount: "4.00", currency: "EUR" }]) {
    const invoice = await shop.paid(money.currency);
    const { event } = shop.btcpay.refund(invoice, money, "Sorry");
    await shop.btcpayHook.send(event, event);
    assert.equal(await shop.booked(invoice), ALL_BACK);
    await shop.expectStanding(money.currency, FREE);
    expectError(await shop.refund(invoice), 409, "conflict");
  }
  assert.equal(shop.links.length, 3);
});

test("without the event, the refund is found before a claim link is made", async (t) => {
  const shop = await start(t, "1.13");
  const [whole, part, coins] = [await shop.paid("a"), await shop.paid("b"), await shop.paid("c")];
  shop.btcpay.refund(whole, btc("0.00005"));
  shop.btcpay.refund(part, usd("2.00"), `Remboursement ${part.id}`);
  shop.btcpay.refund(coins, btc("0.00004"));

  expectError(await shop.refund(whole), 409, "conflict");
  assert.equal(await shop.booked(whole), ALL_BACK);
  assert.deepEqual(expectStatus(await shop.refund(part), 201).amount, usd("3.00"));
  // At the day's rate, those coins may have been the whole price.
  expectError(await shop.refund(coins), 409, "conflict");
  assert.equal(shop.links.length, 4);
});

test("no claim link is made while earlier ones cannot be looked for", async (t) => {
  const shop = await start(t);
  const invoice = await shop.paid("player-1");
  shop.bursar.network.intercept(/pull-payments/, faults.status(500), { times: 1 });
  expectError(await shop.refund(invoice), 503, "provider_unavailable");
  assert.equal(shop.links.length, 0);
  expectStatus(await shop.refund(invoice), 201);
});

test("reconciliation finds refunds of old invoices, and leaves one that was withdrawn", async (t) => {
  const shop = await start(t, "2.0");
  const [old, withdrawn] = [await shop.paid("a"), await shop.paid("b")];
  shop.bursar.clock.advance(60 * DAY);
  const { pullPayment } = shop.btcpay.refund(old, usd("5.00"));
  pullPayment.archived = true;
  shop.btcpay.api.paidOut.add(pullPayment.id);
  shop.btcpay.refund(withdrawn, usd("5.00")).pullPayment.archived = true;

  await wait(shop.bursar, HOUR);
  assert.equal(await shop.booked(old), ALL_BACK);
  assert.equal(await shop.booked(withdrawn), "completed: 5.00 of 5.00, 0.00 back");
  await wait(shop.bursar, HOUR);
  assert.equal(shop.bursar.network.callsTo(/payouts/).length, 2);
  expectStatus(await shop.refund(withdrawn), 201);
});

test("a surplus that is returned at BTCPay takes no time away", async (t) => {
  const shop = await start(t);
  const invoice = await shop.paid("player-1", "12.00");
  await shop.btcpayHook.send(shop.btcpay.refund(invoice, btc("0.00007")).event);
  await shop.expectStanding("player-1", FIRST_MONTH);
  assert.deepEqual(expectStatus(await shop.refund(invoice), 201).amount, usd("5.00"));
});

test("a held invoice that was refunded at BTCPay cannot be refunded by accepting it", async (t) => {
  const shop = await start(t);
  const invoice = shop.invoice("player-1");
  invoice.pay("2.00");
  await shop.btcpayHook.send(invoice.expire());
  const held = await shop.held();
  await shop.btcpayHook.send(shop.btcpay.refund(invoice, usd("2.00"), "Sorry").event);

  expectStatus(await shop.accept(held), 200);
  assert.equal(await shop.booked(invoice), "refunded: 2.00 of 5.00, 2.00 back");
});

test("Bursar's own refund counts once, whether its event or its answer comes first", async (t) => {
  const shop = await start(t);
  const { network, master } = shop.bursar;
  const [answered, unanswered] = [await shop.paid("a"), await shop.paid("b")];
  const { reference } = expectStatus(await shop.refund(answered, "2.00"), 201);
  await shop.btcpayHook.send(answered.refunded(must(reference)));

  const recover = network.intercept(/pull-payments\?/, faults.status(403));
  network.loseAnswer(/\/refund$/);
  const { id } = expectStatus(await shop.refund(unanswered, "2.00"), 201);
  const made = must(shop.links.at(-1)).id;
  await shop.btcpayHook.send(unanswered.refunded(made));
  const found = { reference: made, reason: "Looked" };
  expectStatus(await master.post(`${ADMIN}/refunds/${id}/resolve`, found), 200);
  recover();

  await wait(shop.bursar, HOUR);
  for (const invoice of [answered, unanswered]) {
    assert.equal(await shop.booked(invoice), "partially_refunded: 5.00 of 5.00, 2.00 back");
  }
});

test("a pull payment's id is shown only to those who may refund", async (t) => {
  const shop = await start(t);
  const { master } = shop.bursar;
  const { event, pullPayment } = shop.btcpay.refund(await shop.paid("a"), usd("5.00"));
  await shop.btcpayHook.send(event, { ...event, type: "PayoutCreated", invoiceId: undefined });
  shop.btcpay.refund(await shop.paid("b"), usd("5.00"));
  await wait(shop.bursar, HOUR);

  const { api } = await keyed(shop.bursar, "read-only", "admin.webhooks.view");
  const paths = (await shop.events()).map(({ id }) => `${ADMIN}/webhooks/${id}`);
  const raws = paths.map((path) => `${path}/raw`);
  const lists = ["differences", "payments", "refunds", "audit"].map((it) => `${ADMIN}/${it}`);
  const readAll = async (reader: typeof api, all: string[]) =>
    JSON.stringify(await Promise.all(all.map((path) => reader.read(path))));
  const shown = (await readAll(api, raws)) + (await readAll(master, [...paths, ...lists]));
  for (const { id } of shop.links) assert.ok(!shown.includes(id));
  assert.ok((await readAll(master, raws)).includes(pullPayment.id));
});
