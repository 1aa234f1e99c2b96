/** The movements as files. The journal is read by hledger itself. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectInvalid } from "../../harness/api.ts";
import { books, hledgerBalances } from "../../harness/books.ts";
import { API, configure } from "../../harness/game.ts";
import { startShop } from "../../harness/index.ts";
import { type Checkout, must, startSelling } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, monthlyPlan, OWNER } from "../../harness/shop.ts";
import { DAY } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

function recordsOf(csv: string): Record<string, string | undefined>[] {
  const [header = "", ...rows] = csv.replace("\ufeff", "").trimEnd().split("\r\n");
  return rows.map((row) => {
    const cells = JSON.parse(`[${row}]`) as string[];
    return Object.fromEntries(header.split(",").map((name, at) => [name, cells[at]]));
  });
}

test("ids are written to the letter, and a formula stays text", async (t) => {
  const { bursar, paypalHook, activated } = await startShop(t);
  const ids = { "player-1": "8AB12345CD678901E", "=1+1": "12345678901234567" };
  for (const [player, id] of Object.entries(ids)) {
    const event = (await activated(player)).charge().complete();
    event.resource.id = id;
    await paypalHook.send(event);
  }

  const movements = recordsOf(await books(bursar.master).exported());
  const payments = recordsOf((await bursar.master.get(`${ADMIN}/payment-export`)).text);
  for (const file of [movements, payments]) {
    assert.deepEqual(
      file.map((it) => [it.player, it.reference]),
      [
        ["player-1", ids["player-1"]],
        ["'=1+1", ids["=1+1"]],
      ],
    );
  }
  assert.equal(
    Object.keys(must(payments[0])).join(),
    "id,paid_at,provider,status,amount,refunded,currency,reference,player,plan",
  );
  // The digests of closed months rest on every one of these.
  assert.deepEqual(Object.entries(must(movements[0])), [
    ...Object.entries({ date: "2026-03-10", time: "2026-03-10T12:00:00.000Z", kind: "sale" }),
    ...Object.entries({ correction: "", concerns: "", book: "sales", provider: "paypal" }),
    ...Object.entries({ reference: ids["player-1"], payment_reference: ids["player-1"] }),
    ...Object.entries({ payment: payments[0]?.id, receipt: "R-000001", player: "player-1" }),
    ...Object.entries({ plan: CITIZEN.code, currency: "USD", gross: "5.00", fee: "0.66" }),
    ...Object.entries({ net: "4.34", tax: "", tax_rate: "", country: "", country_source: "" }),
    ...Object.entries({ coin: "", coin_amount: "", coin_rate: "" }),
  ]);
});

test("hledger accepts the journal, and its balances are the books' own", async (t) => {
  const shop = await startSelling(t);
  const { bursar, btcpay, btcpayHook, paypalHook } = shop;
  const { exported } = books(bursar.master);
  await configure(bursar.master, {
    books_policy: { tax_rates: [{ country: "KW", rate: "0.25" }] },
  });
  const inDinars = monthlyPlan("gulf", { amount: "1.250", currency: "KWD" });
  await bursar.master.create(`${ADMIN}/plans`, inDinars);
  const metadata = { player: "; date:oops  [1/1]", plan: inDinars.code, buyerCountry: "KW" };
  await btcpayHook.send(btcpay.createInvoice({ price: inDinars.price, metadata }).settle());
  const deposit = { player: "ada", provider: "btcpay", amount: usd("30.00") };
  const checkout = await bursar.master.create<Checkout>(`${API}/deposit-checkouts`, deposit);
  await btcpayHook.send(shop.invoiceAt(checkout).settle());
  const { sale } = await shop.subscribed("ada", OWNER);
  bursar.clock.advance(DAY);
  await paypalHook.send(sale.refund(usd("10.00")));
  bursar.clock.advance(DAY);
  await paypalHook.send(sale.reverse());

  assert.deepEqual(hledgerBalances(await exported({ format: "journal" })), {
    "assets:btcpay": "1.250 KWD, 30.00 USD",
    "assets:paypal": "-1.36 USD",
    "expenses:fees:paypal": "1.36 USD",
    [`income:chargebacks:${OWNER.code}`]: "15.00 USD",
    [`income:refunds:${OWNER.code}`]: "10.00 USD",
    "income:sales:gulf": "-1.000 KWD",
    [`income:sales:${OWNER.code}`]: "-25.00 USD",
    "liabilities:deposits": "-30.00 USD",
    "liabilities:tax:KW": "-0.250 KWD",
  });
  const oneDay = recordsOf(await exported({ from: "2026-03-11", to: "2026-03-11" }));
  assert.deepEqual(
    oneDay.map((it) => [it.kind, it.gross, it.payment_reference]),
    [["refund", "-10.00", sale.id]],
  );
});

test("dates that make no sense are refused by name", async (t) => {
  const { bursar } = await startShop(t);
  for (const [query, field] of Object.entries({
    "from=2026-02-30": "from",
    "from=2026-03-02&to=2026-03-01": "to",
    "month=2026-03&to=2026-03-01": "month",
    "format=xlsx": "format",
  }))
    expectInvalid(await bursar.master.get(`${ADMIN}/movement-export?${query}`), field);
});
